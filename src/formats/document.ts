import { DEFAULT_METHODS, type MethodId } from '../methods/methods';
import { DEFAULT_SETTINGS, type Settings } from '../methods/settings';
import { jobsFromTimes, type Problem } from '../model/problem';

/** Everything the user has set up: what is saved, shared and undone. */
export interface Doc extends Problem {
  methods: MethodId[];
  settings: Settings;
  /**
   * The user's own schedule: each job's machine from 0, or `WAITING`. A machine that no longer
   * exists is kept, so that the job returns to it if the machine does.
   */
  own: number[] | null;
}

export function newDoc(problem: Problem): Doc {
  return { ...problem, methods: DEFAULT_METHODS, settings: DEFAULT_SETTINGS, own: null };
}

/** The first screen's problem, chosen so that the methods differ. */
export const STARTER = newDoc({
  jobs: jobsFromTimes([11, 6, 13, 14, 7, 7, 6, 11, 8, 8]),
  machines: 3,
  wmax: 'omega',
});
