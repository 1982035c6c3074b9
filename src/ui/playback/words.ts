import { formatRounded, formatTime } from '../../formats/numbers';
import type { Scene } from '../../state/results';

/** How a scene's jobs and ticks are written in a sentence. */
export function wordsFor({ doc, instance }: Scene) {
  const time = (ticks: number) => formatTime(ticks / instance.scale);
  const name = (job: number) => doc.jobs[job].name;
  return {
    time,
    half: (ticks: number) => formatRounded(ticks / instance.scale / 2, 7),
    name,
    /** "J6 (7)". */
    job: (job: number) => `${name(job)}\u00a0(${time(instance.ticks[job])})`,
  };
}
