import type { Highs } from '../methods/method';

let loaded: Highs | undefined;

export async function loadHighs(): Promise<Highs> {
  const { default: load } = await import('highs');
  return (loaded ??= await load());
}
