import { evaluate, type Evaluation } from '../model/evaluate';
import type { Instance } from '../model/instance';
import type { Context, Solution } from './method';
import { METHODS, type MethodId } from './methods';
import { checkSettings } from './settings';

export interface Result extends Solution {
  evaluation: Evaluation | null;
  /** Solving time alone. */
  ms: number;
}

export interface RunOptions extends Omit<Context, 'report'> {
  onProgress?: (best: Result, done: number) => void;
}

const PROGRESS_INTERVAL_MS = 100;

/** Runs, times and measures one method. The workers and the command line both come through here. */
export async function runMethod(
  id: MethodId,
  instance: Instance,
  { onProgress, loadHighs, ...context }: RunOptions,
): Promise<Result> {
  checkSettings(context.settings);
  await METHODS[id].load?.();
  let started = performance.now();
  let lastReport = -Infinity;

  function measure(solution: Solution): Result {
    const ms = performance.now() - started;
    const evaluation = solution.assignment && evaluate(instance, solution.assignment);
    // Equal loads meet Theorem 4's bound, whichever method found them.
    const meetsLowerBound = evaluation !== null && evaluation.feasible && evaluation.spread === 0;
    return { ...solution, proven: solution.proven || meetsLowerBound, evaluation, ms };
  }

  const report: Context['report'] =
    onProgress &&
    ((best, done, urgent) => {
      if (!urgent && performance.now() - lastReport < PROGRESS_INTERVAL_MS) return;
      onProgress(measure(best()), done);
      lastReport = performance.now();
    });

  const loadHighsOffTheClock =
    loadHighs &&
    (async () => {
      const loadingSince = performance.now();
      const highs = await loadHighs();
      started += performance.now() - loadingSince;
      return highs;
    });

  const solving = METHODS[id].solve(instance, {
    ...context,
    report,
    loadHighs: loadHighsOffTheClock,
  });
  return measure(solving instanceof Promise ? await solving : solving);
}
