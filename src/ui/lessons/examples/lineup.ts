import { useMemo } from 'react';
import { useShallow } from 'zustand/react/shallow';
import { score, type Scored } from '../../../methods/patterns/indices';
import type { Instance } from '../../../model/instance';
import type { Job } from '../../../model/problem';
import { loadsOf } from '../../../model/schedule';
import { useLocation } from '../../../state/location';
import { scheduleIn, type Schedule } from '../parts/address';

/** A few schedules of one instance, to compare. */
export interface Lineup {
  instance: Instance;
  jobs: Job[];
  /** Each schedule as it starts out, by the parameter that keeps the reader's changes. */
  starts: Record<string, string>;
}

export interface Contender extends Schedule, Scored {
  /** "(a)". */
  name: string;
}

export function useContenders({ instance, starts }: Lineup): Contender[] {
  const texts = useLocation(
    useShallow(({ params }) => Object.keys(starts).map((key) => params[key])),
  );
  return useMemo(
    () =>
      Object.entries(starts).map(([key, initial], at) => {
        const schedule = scheduleIn(key, texts[at], initial, instance.machines);
        const scored = score(instance, loadsOf(instance, schedule.assignment));
        return { name: `(${key})`, ...schedule, ...scored };
      }),
    [instance, starts, texts],
  );
}
