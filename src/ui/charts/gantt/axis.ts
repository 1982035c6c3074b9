import { boundsOf } from '../../../model/bounds';
import type { Instance } from '../../../model/instance';

/** A stretch of time, in the user's unit. */
export interface Axis {
  min: number;
  max: number;
}

/** Whether bars drawn from zero would be so long that their ends all look alike. */
export function needsZoom({ total, machines, longest }: Instance): boolean {
  return total / machines > 8 * longest;
}

/** One axis for schedules with these makespans. Zoomed, it shows only the ends of the bars. */
export function sharedAxis(instance: Instance, makespans: number[], zoomed = false): Axis {
  const { mean, longest, omega, limit } = boundsOf(instance);
  const reach = Math.max(mean, longest, ...makespans);
  // A limit far beyond every load would squeeze the bars to nothing; it is pointed to instead.
  const max = Math.max(reach, Math.min(limit ?? 0, 2 * Math.max(reach, omega)));
  return { min: zoomed ? Math.max(0, mean - 2.5 * longest) : 0, max };
}
