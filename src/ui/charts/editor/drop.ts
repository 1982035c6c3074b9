import { decimalsToTellApart, formatFixed, formatTime } from '../../../formats/numbers';
import { compareEvaluations, evaluate } from '../../../model/evaluate';
import type { Instance } from '../../../model/instance';
import { machineName, type Job } from '../../../model/problem';
import { WAITING, type Assignment } from '../../../model/schedule';

/** Where a held job would go: onto a machine, or onto one of its jobs to swap with it. */
export interface Target {
  machine: number;
  job: number | null;
}

export interface Drop {
  assignment: Assignment;
  /** The job that it swaps with, if any. */
  other: number | null;
  action: string;
  effect: string;
  verdict: 'better' | 'worse' | 'same';
}

interface Board {
  instance: Instance;
  jobs: Job[];
  assignment: ArrayLike<number>;
}

/** What dropping `job` would do; null where it would do nothing. */
export function planDrop(
  { instance, jobs, assignment }: Board,
  job: number,
  target: Target,
): Drop | null {
  const from = assignment[job];
  if (from === target.machine) return null;
  const other = from === WAITING ? null : target.job;
  const next = Int32Array.from(assignment);
  next[job] = target.machine;
  if (other !== null) next[other] = from;

  const machine = machineName(target.machine);
  const verb = from === WAITING ? `Put ${jobs[job].name} on` : `Move ${jobs[job].name} to`;
  const action =
    other === null ? `${verb} ${machine}` : `Swap ${jobs[job].name} and ${jobs[other].name}`;
  const [before, after] = [evaluate(instance, assignment), evaluate(instance, next)];
  const warning = after.feasible ? '' : ', over the limit';
  if (from === WAITING || next.includes(WAITING)) {
    const known = instance.limit !== null || !next.includes(WAITING);
    const outcome = known
      ? `SI ${formatFixed(after.si)}`
      : `load ${formatTime(after.loads[target.machine])}`;
    return {
      assignment: next,
      other,
      action,
      effect: outcome + warning,
      verdict: after.feasible ? 'same' : 'worse',
    };
  }

  const decimals = decimalsToTellApart([before.si, after.si]);
  const [was, becomes] = [before.si, after.si].map((si) => formatFixed(si, decimals));
  const change = `${after.si < before.si ? '−' : '+'}${formatFixed(Math.abs(Number(becomes) - Number(was)), decimals)}`;
  const effect = after.si === before.si ? `SI stays ${was}` : `SI ${was} → ${becomes} (${change})`;
  const verdict = (['better', 'same', 'worse'] as const)[compareEvaluations(after, before) + 1];
  return { assignment: next, other, action, effect: effect + warning, verdict };
}
