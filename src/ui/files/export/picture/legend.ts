import { ACCENT, BAD, GOOD, INK, EDGE } from '../../../charts/colors';
import { svgElement } from './svg';

export interface LegendItem {
  label: string;
  /** Drawn in a box of 14 by 14. An item without one heads its line. */
  symbol?: Element;
}

/** Each starts on a new line, and wraps. */
export type LegendLine = LegendItem[];

const stroked = (d: string, stroke: string, more = {}) =>
  svgElement('path', { d, stroke, fill: 'none', 'stroke-width': 1.5, ...more });

export const swatch = (fill: string, more = {}) =>
  svgElement('rect', { x: 1, y: 1, width: 12, height: 12, rx: 2, fill, ...more });

const shows = (chart: Element, selector: string) => chart.querySelector(selector) !== null;
const boundsKey = () => ({
  label: 'LB, UB: lower and upper bound',
  symbol: stroked('M7 0v14', INK, { 'stroke-dasharray': '4 3' }),
});

/** What the marks of the app's own kinds of chart mean. Only those in `chart` are listed. */
export function keyOf(kind: string | undefined, chart: Element): LegendLine {
  const red = shows(chart, `path[stroke="${BAD}"], rect[stroke="${BAD}"]`);
  const overLimit = () => ({
    label: 'Over the limit',
    symbol: swatch(BAD, { 'fill-opacity': 0.3, stroke: BAD }),
  });
  const keys: Record<string, () => (LegendItem | false)[]> = {
    gantt: () => [
      {
        label: 'Idle gap',
        symbol: stroked('M1 7l6-6M1 13l12-12M7 13l6-6', EDGE, { 'stroke-width': 1 }),
      },
      { label: 'μ: mean load', symbol: stroked('M7 0v14', INK, { 'stroke-dasharray': '2 3' }) },
      { label: 'Wmax', symbol: stroked('M7 0v14', INK) },
      red && overLimit(),
    ],
    area: () => [
      {
        label: 'Idle gap, squared',
        symbol: swatch(ACCENT, { 'fill-opacity': 0.22, stroke: ACCENT }),
      },
      { label: 'Their sum, SI²', symbol: swatch(INK, { 'fill-opacity': 0.22, stroke: INK }) },
      red && overLimit(),
    ],
    si: () => [
      shows(chart, `path[fill="${GOOD}"]`) && {
        label: 'Best',
        symbol: svgElement('path', { d: 'M7 0l7 7l-7 7l-7 -7z', fill: GOOD }),
      },
      shows(chart, 'circle') && {
        label: 'Feasible',
        symbol: svgElement('circle', { cx: 7, cy: 7, r: 5, fill: ACCENT }),
      },
      red && { label: 'Infeasible', symbol: stroked('M3 3l8 8M3 11l8 -8', BAD) },
      boundsKey(),
    ],
  };
  return (keys[kind ?? '']?.() ?? []).filter((item) => item !== false);
}

/** A legend that the page shows beside a chart: list items that begin with a small picture. */
export function legendBeside(section: Element | null): LegendLine {
  return [...(section?.querySelectorAll('li > svg[aria-hidden]:not(.lucide)') ?? [])].map(
    (mark) => ({
      label: mark.parentElement?.textContent ?? '',
      symbol: svgElement('g', {}, ...[...mark.children].map((part) => part.cloneNode(true))),
    }),
  );
}
