export interface Job {
  name: string;
  time: number;
}

/** Wmax is ω, the makespan of the schedule at hand, or a limit the user gives. */
export type Wmax = 'omega' | 'makespan' | number;

/** A problem as the user states it. `createInstance` makes it exact. */
export interface Problem {
  jobs: Job[];
  machines: number;
  wmax: Wmax;
}

export const defaultJobName = (index: number): string => `J${index + 1}`;
export const machineName = (index: number): string => `M${index + 1}`;

export function jobsFromTimes(times: readonly number[]): Job[] {
  return times.map((time, index) => ({ name: defaultJobName(index), time }));
}
