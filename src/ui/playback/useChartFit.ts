import { useSyncExternalStore } from 'react';
import { usePresenting } from '../../state/location';

/** At 16 px type: the header, Watch's own rows, the sentence, the axis labels and the transport. */
const AROUND_CHART = 325;
const MAGNIFY = 1.45;
const ROW = { min: 18, max: 68 };

function onResize(notify: () => void): () => void {
  window.addEventListener('resize', notify);
  return () => window.removeEventListener('resize', notify);
}

/** A Gantt chart's size such that it and the transport are in view together, less `reserved`. */
export function useChartFit(machines: number, reserved: number, alone = true) {
  const height = useSyncExternalStore(onResize, () => window.innerHeight);
  // Present has enlarged everything already.
  const magnify = usePresenting() || !alone || machines > 6 || height < 700 ? 1 : MAGNIFY;
  const zoom = parseFloat(getComputedStyle(document.documentElement).fontSize) / 16;
  const room = (height / zoom - AROUND_CHART) / magnify - reserved;
  return { magnify, rowHeight: Math.max(ROW.min, Math.min(ROW.max, room / machines)) };
}
