import type { Job } from '../../model/problem';
import { WAITING } from '../../model/schedule';
import type { Table } from './table';

/** The job-list reader knows a schedule by these headings, and then takes every row as it stands. */
export const SCHEDULE_HEADINGS = ['Job name', 'Job time'];

export interface LabelledSchedule {
  label: string;
  assignment: ArrayLike<number>;
}

export function scheduleTable(jobs: readonly Job[], schedules: readonly LabelledSchedule[]): Table {
  return {
    header: [...SCHEDULE_HEADINGS, ...schedules.map(({ label }) => `Machine (${label})`)],
    rows: jobs.map(({ name, time }, job) => [
      name,
      time,
      ...schedules.map(({ assignment }) =>
        assignment[job] === WAITING ? null : assignment[job] + 1,
      ),
    ]),
  };
}
