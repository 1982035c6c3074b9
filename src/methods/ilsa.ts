import type { Instance } from '../model/instance';
import {
  heaviestMachine,
  jobsByMachine,
  lightestMachine,
  loadsOf,
  type Assignment,
} from '../model/schedule';
import { lptSchedule } from './listScheduling';
import type { Method } from './method';
import type { Comparison, IlsaPhase, Observer } from './steps';

const STEP_KINDS = {
  swap: { found: 'find-swap', end: 'swaps-end' },
  move: { found: 'find-move', end: 'moves-end' },
} as const;

/** The job with the least cost; of equals, the lower job number. */
function leastBy(jobs: number[], cost: (job: number) => number): number {
  return jobs.reduce((best, job) => ((cost(job) - cost(best) || job - best) < 0 ? job : best));
}

/** Algorithm 3, with the heaviest and lightest machines found afresh after every change. */
export function ilsaSchedule(instance: Instance, observe?: Observer): Assignment {
  const { ticks } = instance;
  const assignment = lptSchedule(instance);
  const loads = loadsOf(instance, assignment);
  const jobsOn = jobsByMachine(assignment, instance.machines);
  observe?.('from-lpt', () => ({ assignment: assignment.slice() }));

  function move(job: number, to: number): void {
    const from = assignment[job];
    jobsOn[from].splice(jobsOn[from].indexOf(job), 1);
    jobsOn[to].push(job);
    loads[from] -= ticks[job];
    loads[to] += ticks[job];
    assignment[job] = to;
  }

  /** Makes one swap or move, if any narrows the gap. */
  function improve(phase: IlsaPhase): boolean {
    const heavy = heaviestMachine(loads);
    const light = lightestMachine(loads);
    const delta = loads[heavy] - loads[light];
    const longest = phase === 'swap' ? leastBy(jobsOn[heavy], (job) => -ticks[job]) : null;
    const shift = (job: number) => (longest === null ? ticks[job] : ticks[longest] - ticks[job]);
    const candidates = jobsOn[phase === 'swap' ? light : heavy].filter(
      (job) => shift(job) > 0 && shift(job) < delta,
    );
    const describe = (): Comparison & { assignment: Assignment } => ({
      ...{ phase, heavy, light, delta, longest },
      candidates: candidates.toSorted((a, b) => a - b).map((job) => ({ job, shift: shift(job) })),
      assignment: assignment.slice(),
    });

    if (candidates.length === 0) {
      observe?.(STEP_KINDS[phase].end, describe);
      return false;
    }
    observe?.(STEP_KINDS[phase].found, describe);
    const job = leastBy(candidates, (candidate) => Math.abs(2 * shift(candidate) - delta));
    move(longest ?? job, light);
    if (longest !== null) move(job, heavy);
    observe?.(phase, () => ({ ...describe(), job }));
    return true;
  }

  while (improve('swap'));
  while (improve('move'));
  return assignment;
}

export const ilsa: Method = {
  label: 'ILSA-LPT',
  summary: 'Starts from LPT, then swaps and moves jobs between the heaviest and lightest machines.',
  pace: 'instant',
  uses: [],
  pseudocode: [
    { text: 'start from the LPT schedule', litBy: ['from-lpt'] },
    { text: 'repeat, with H heaviest, L lightest, Δ their gap:' },
    {
      text: 'find jobs on L shorter than H’s longest by less than Δ',
      indent: 1,
      litBy: ['find-swap'],
    },
    { text: 'if there are none, stop swapping', indent: 1, litBy: ['swaps-end'] },
    { text: 'make the swap that shifts closest to Δ/2', indent: 1, litBy: ['swap'] },
    { text: 'repeat, with H, L and Δ found afresh:' },
    { text: 'find jobs on H shorter than Δ', indent: 1, litBy: ['find-move'] },
    { text: 'if there are none, stop', indent: 1, litBy: ['moves-end'] },
    { text: 'move the one closest to Δ/2 to L', indent: 1, litBy: ['move'] },
  ],
  solve: (instance, { observe }) => ({
    assignment: ilsaSchedule(instance, observe),
    proven: false,
  }),
};
