import { METHOD_IDS, type MethodId } from '../methods/methods';
import type { Settings } from '../methods/settings';
import { defaultJobName, type Job } from '../model/problem';
import { WAITING } from '../model/schedule';
import { currentDoc, edit } from './document';

const keys = new WeakMap<Job, number>();
let lastKey = 0;

/** Identifies a job through edits to it and around it, without being part of what is saved. */
export function keyOfJob(job: Job): number {
  if (!keys.has(job)) keys.set(job, ++lastKey);
  return keys.get(job) as number;
}

export function changeJob(index: number, change: Partial<Job>, gesture?: unknown): void {
  const { jobs } = currentDoc();
  const changed = { ...jobs[index], ...change };
  keys.set(changed, keyOfJob(jobs[index]));
  edit({ jobs: jobs.with(index, changed) }, gesture);
}

/** Jobs without a name get the next free J-number. */
export function addJobs(added: { name?: string; time: number }[]): void {
  const { jobs, own } = currentDoc();
  const taken = new Set(jobs.map((job) => job.name));
  let next = jobs.length;
  function freeName(): string {
    while (taken.has(defaultJobName(next))) next++;
    return defaultJobName(next++);
  }
  edit({
    jobs: jobs.concat(added.map(({ name, time }) => ({ name: name ?? freeName(), time }))),
    own: own && own.concat(added.map(() => WAITING)),
  });
}

export function removeJob(index: number): void {
  const { jobs, own } = currentDoc();
  edit({ jobs: jobs.toSpliced(index, 1), own: own && own.toSpliced(index, 1) });
}

export function setMethodShown(id: MethodId, shown: boolean): void {
  const { methods } = currentDoc();
  edit({ methods: METHOD_IDS.filter((other) => (other === id ? shown : methods.includes(other))) });
}

export function changeSettings(change: Partial<Settings>, gesture?: unknown): void {
  edit({ settings: { ...currentDoc().settings, ...change } }, gesture);
}

export function setOwnSchedule(assignment: ArrayLike<number> | null): void {
  edit({ own: assignment && Array.from(assignment) });
}
