import type { Assignment } from '../../model/schedule';
import type { Exhaustion } from '../searchReport';
import { branchAndBound, MAX_BRANCH_JOBS } from './branch';
import type { Clock } from './clock';
import type { Goal } from './goal';
import { Resplitter } from './resplit';
import { MAX_WIDTH, Splitter } from './splitter';

const FIRST_TURN = 2_000;

/** How a goal was closed: by a full search, or by a schedule that met the bound it began with. */
export type Ending = Exhaustion | 'bound-met';

/** On two machines the most even split is the best under any cap. */
export function splitInTwo(goal: Goal, clock: Clock): Exhaustion {
  const sides = new Splitter(clock).split(goal.times, MAX_WIDTH) as number[];
  goal.offer(Int32Array.from(sides), 'resplit');
  goal.raiseBound(goal.toBeat, 'resplit');
  return { kind: 'two-way', jobs: goal.times.length };
}

/** Gives the stages ever longer turns until the goal is closed. Null if time runs out first. */
export async function closeGoal(
  goal: Goal,
  start: Assignment,
  clock: Clock,
): Promise<Ending | null> {
  if (goal.closed) return 'bound-met';
  const jobCount = goal.times.length;
  const resplitter = new Resplitter(goal, start, clock);
  for (let turn = FIRST_TURN; !clock.expired; turn *= 2) {
    clock.startTurn(turn);
    resplitter.run();
    if (goal.closed) return 'bound-met';
    if (goal.machines === 2 && jobCount <= MAX_WIDTH && turn >= 1 << (jobCount >> 1)) {
      return splitInTwo(goal, clock);
    }
    if (jobCount <= MAX_BRANCH_JOBS) {
      clock.startTurn(2 * turn);
      const bound = goal.bound;
      const searched = branchAndBound(goal, clock);
      if (goal.toBeat <= bound) return 'bound-met';
      if (searched) return searched;
    }
  }
  return null;
}
