import { useLayoutEffect, useRef, useState } from 'react';

const MIN_MAGNIFIED_WIDTH = 440;

/**
 * A chart's room. `zoom` is the root font size over 16 px, and `width` is in units of it, so that a
 * chart drawn for 16 px type grows with Present and with the user's own font size. `magnify`
 * enlarges it further, as far as there is room.
 */
export function useChartSize(magnify = 1) {
  const ref = useRef<HTMLDivElement>(null);
  const [width, setWidth] = useState(0);
  const [zoom, setZoom] = useState(1);
  useLayoutEffect(() => {
    const element = ref.current as HTMLDivElement;
    function measure(): void {
      const type = parseFloat(getComputedStyle(document.documentElement).fontSize) / 16;
      const scale =
        type * Math.max(1, Math.min(magnify, element.clientWidth / type / MIN_MAGNIFIED_WIDTH));
      setZoom(scale);
      setWidth(element.clientWidth / scale);
    }
    measure();
    const observer = new ResizeObserver(() => requestAnimationFrame(measure));
    observer.observe(element);
    return () => observer.disconnect();
  }, [magnify]);
  return { ref, width, zoom };
}
