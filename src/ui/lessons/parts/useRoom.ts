import { useSyncExternalStore } from 'react';
import { usePresenting } from '../../../state/location';

/** Present leaves this many rem on a 16:9 screen, and every step is laid out to fit in them. */
const LEAST_HEIGHT = 33.3;
const MOST_SPARE = 14;
const PHONE_WIDTH = 768;

function subscribe(onChange: () => void) {
  // Present changes the root size only after this render.
  const observer = new MutationObserver(onChange);
  observer.observe(document.documentElement, { attributeFilter: ['data-presenting'] });
  window.addEventListener('resize', onChange);
  return () => {
    observer.disconnect();
    window.removeEventListener('resize', onChange);
  };
}

function measure(): number {
  if (window.innerWidth < PHONE_WIDTH) return 0;
  const rem = parseFloat(getComputedStyle(document.documentElement).fontSize);
  return Math.floor(Math.min(MOST_SPARE, Math.max(0, window.innerHeight / rem - LEAST_HEIGHT)));
}

export function useRoom() {
  const spare = useSyncExternalStore(subscribe, measure);
  const tight = usePresenting() || spare < MOST_SPARE / 2;
  /** A size from `least`, on the lowest screen, to `most`. */
  const fit = (least: number, most: number) => least + ((most - least) * spare) / MOST_SPARE;
  /** The same for the rows of a Gantt chart, one of `across` side by side. Wide ones get larger type. */
  function rows(least: number, most: number, across = 2) {
    const magnify = tight || across > 2 ? 1 : 1.25;
    return { magnify, rowHeight: fit(least, most) / magnify };
  }
  return { tight, fit, rows };
}
