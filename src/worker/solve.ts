import { releaseProxy, type Remote } from 'comlink';
import type { MethodId } from '../methods/methods';
import { runMethod, type Result } from '../methods/runMethod';
import type { Settings } from '../methods/settings';
import type { Instance } from '../model/instance';
import type { Assignment } from '../model/schedule';
import { loadHighs } from './loadHighs';

export interface SolveRequest {
  method: MethodId;
  instance: Instance;
  settings: Settings;
  resumeFrom?: Assignment;
}

export type OnProgress = (best: Result | null, done: number) => void;

/** `onProgress`, if given, must be a Comlink proxy. */
export async function solve(
  { method, instance, ...context }: SolveRequest,
  onProgress?: OnProgress,
): Promise<Result> {
  const remote = onProgress as Remote<OnProgress> | undefined;
  try {
    // A new port may hold its messages until the worker next yields, and a search never does.
    await remote?.(null, 0);
    return await runMethod(method, instance, { ...context, loadHighs, onProgress });
  } finally {
    remote?.[releaseProxy]();
  }
}
