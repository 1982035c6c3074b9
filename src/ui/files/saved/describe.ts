import type { Doc } from '../../../formats/document';
import { formatSize, formatTime } from '../../../formats/numbers';
import { defaultJobName } from '../../../model/problem';

const JOBS_SHOWN = 6;

export const sizeOf = ({ jobs, machines }: Doc): string => formatSize(jobs.length, machines);

/** Enough of a problem to tell it from the others: its first jobs, by name where they have one. */
export function glimpseOf({ jobs, own }: Doc): string {
  const first = jobs
    .slice(0, JOBS_SHOWN)
    .map(({ name, time }, job) =>
      name === defaultJobName(job) ? formatTime(time) : name.slice(0, 16),
    );
  return `${first.join(', ')}${jobs.length > JOBS_SHOWN ? '…' : ''}${own ? ' · with your schedule' : ''}`;
}

export const whenOf = (savedAt: number): string =>
  new Date(savedAt).toLocaleString(undefined, { dateStyle: 'medium', timeStyle: 'short' });
