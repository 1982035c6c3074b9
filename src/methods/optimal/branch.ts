import { leastCost, loadRange } from './bounds';
import type { Clock } from './clock';
import type { Goal } from './goal';

/** The search recurses once for each job and machine, and is hopeless long before this. */
export const MAX_BRANCH_JOBS = 500;

/**
 * Branch and bound, one whole machine at a time: the longest job left goes on the next machine,
 * with each set of companions that could still beat the best. It closes the goal, unless
 * the turn ends first.
 */
export function branchAndBound(goal: Goal, clock: Clock): void {
  const { centre } = goal;
  const assignment = new Int32Array(goal.times.length);
  let nodes = 0;

  /** Shares `jobs` among machines 0 to `machines` − 1. The other machines cost `spent`. */
  function share(jobs: number[], machines: number, total: number, spent: number): void {
    nodes++;
    clock.spend(50 + 8 * jobs.length);
    for (const job of jobs) assignment[job] = 0;
    const times = jobs.map((job) => goal.times[job]);
    const bound = spent + leastCost({ times, machines, total }, goal);
    if (bound > goal.allowance) return;
    if (machines === 1 || jobs.length === 0) return goal.offer(assignment, 'branch');

    const after = [...times, 0];
    for (let at = times.length - 1; at >= 0; at--) after[at] += after[at + 1];
    const chosen = times.map((_, at) => at === 0);
    let allowance = goal.allowance;
    let range = loadRange({ total, machines }, goal, allowance - spent);

    function closeMachine(load: number): void {
      jobs.forEach((job, at) => (assignment[job] = chosen[at] ? machines - 1 : 0));
      const rest = jobs.filter((_, at) => !chosen[at]);
      share(rest, machines - 1, total - load, spent + (load - centre) * (load - centre));
      if (allowance === goal.allowance) return;
      allowance = goal.allowance;
      range = loadRange({ total, machines }, goal, allowance - spent);
    }

    function addCompanions(from: number, load: number): void {
      clock.spend(2 + times.length - from);
      if (load >= range.least) closeMachine(load);
      for (let at = from; at < times.length && load + after[at] >= range.least; at++) {
        const isRepeat = at > from && times[at] === times[at - 1];
        if (isRepeat || load + times[at] > range.most) continue;
        if (clock.turnOver || bound > goal.allowance) return;
        chosen[at] = true;
        addCompanions(at + 1, load + times[at]);
        chosen[at] = false;
      }
    }

    if (times[0] <= range.most) addCompanions(1, times[0]);
  }

  const allJobs = goal.times.map((_, job) => job);
  share(allJobs, goal.machines, goal.total, 0);
  if (!clock.turnOver) goal.raiseBound(goal.toBeat, { kind: 'branch', nodes });
}
