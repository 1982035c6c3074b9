export function median(values: number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1];
}

export async function timed(work: () => unknown): Promise<number> {
  const started = performance.now();
  await work();
  return performance.now() - started;
}

export function heading(text: string): void {
  console.log(`\n${text}`);
}

/** One measured figure, with whether it meets its target where it has one. */
export function line(what: string, measured: string, met?: boolean): void {
  console.log(
    `  ${met === undefined ? '      ' : met ? 'met   ' : 'MISSED'}  ${what}: ${measured}`,
  );
}

export const ms = (value: number) => `${value.toFixed(value < 10 ? 2 : value < 100 ? 1 : 0)} ms`;
