import { jobsFromTimes, type Problem, type Wmax } from './problem';

function problem(times: number[], machines: number, wmax: Wmax): Problem {
  return { jobs: jobsFromTimes(times), machines, wmax };
}

// From Wang, Zheng and Liu (doi:10.3390/app13158720), each with the Wmax it is read under there.
export const EXAMPLE_1 = problem([1, 2, 3, 6, 8], 4, 'makespan');
export const EXAMPLE_2 = problem([15, 9, 9, 7, 6, 5], 4, 'makespan');
export const FIGURE_6 = problem([8, 9, 8, 6, 8, 7, 6], 2, 29);

export const PAPER_EXAMPLES = [
  { label: 'Example 1', problem: EXAMPLE_1 },
  { label: 'Example 2', problem: EXAMPLE_2 },
  { label: 'Figure 6', problem: FIGURE_6 },
];
