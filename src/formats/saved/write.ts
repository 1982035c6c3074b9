import { defaultJobName } from '../../model/problem';
import { WAITING } from '../../model/schedule';
import type { Doc } from '../document';
import { FORMAT, VERSION } from './restore';

/** The document as it is stored. A job that still has its J-number is just its time. */
export function toSaved({ jobs, machines, wmax, methods, settings, own }: Doc) {
  return {
    format: FORMAT,
    version: VERSION,
    machines,
    wmax,
    methods,
    settings,
    own: own && own.map((machine) => (machine === WAITING ? null : machine + 1)),
    jobs: jobs.map((job, index) => (job.name === defaultJobName(index) ? job.time : job)),
  };
}

/** The document as a file for people to read too: a field, or a job with its name, to a line. */
export function toSavedFile(doc: Doc): string {
  const jobs = doc.jobs.map(({ name, time }) => `\n    ${JSON.stringify({ name, time })}`);
  const lines = Object.entries(toSaved(doc)).map(
    ([field, value]) =>
      `  "${field}": ${field === 'jobs' ? `[${jobs}\n  ]` : JSON.stringify(value)}`,
  );
  return `{\n${lines.join(',\n')}\n}\n`;
}
