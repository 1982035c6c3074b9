import { formatRounded } from '../../../formats/numbers';
import { axisStyle } from '../../charts/ChartFrame';
import { niceTicks } from '../../charts/niceTicks';

/** A vertical axis for gaps, given as fractions. Zero is always on it. */
export function gapAxis(gaps: (number | null)[], zoom: number) {
  const known = gaps.filter((gap) => gap !== null);
  const [low, high] = [Math.min(0, ...known), Math.max(0, ...known)];
  const margin = (high - low || 0.1) * 0.07;
  const domain = [low - margin, high + margin];
  const ticks = niceTicks(low < 0 ? domain[0] : 0, domain[1], 4);
  const tickFormatter = (gap: number) => `${formatRounded(gap * 100)}%`;
  const width = (12 + 7 * Math.max(...ticks.map((tick) => tickFormatter(tick).length))) * zoom;
  const scale = { type: 'number', domain, ticks, tickFormatter, interval: 0 } as const;
  return { ...axisStyle(zoom), ...scale, width };
}

/** A horizontal axis with its name below. */
export function namedAxis(name: string, zoom: number) {
  const style = axisStyle(zoom);
  const label = { ...style.tick, value: name, position: 'insideBottom', offset: 2 } as const;
  return { ...style, label, height: 36 * zoom };
}

export const plotMargin = (zoom: number) => ({ top: 8 * zoom, right: 18 * zoom });
