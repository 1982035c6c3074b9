import { formatFixed } from '../../formats/numbers';
import { MUTED } from './colors';

export interface Curve {
  label: string;
  /** One for each step along the chart; null where there is none. */
  values: (number | null)[];
  color: string;
  dash?: string;
}

const MAX_POINTS = 400;

/** Rows for Recharts, thinned to what a screen can show. A lone value is drawn as a level line. */
export function curveData(curves: Curve[], position = (value: number) => value) {
  const last = Math.max(1, curves[0].values.length - 1);
  const points = Math.min(last, MAX_POINTS);
  return Array.from({ length: points + 1 }, (_, point) => {
    const index = Math.round((point * last) / points);
    const row: Record<string, number | null> = { index };
    for (const { label, values } of curves) {
      const value = values[Math.min(index, values.length - 1)];
      row[label] = value === null ? null : position(value);
    }
    return row;
  });
}

export function describeCurves(curves: Curve[], at: (index: number) => string): string {
  const sentences = curves.map(({ label, values }) => {
    const first = values.findIndex((value) => value !== null);
    const final = values[values.length - 1];
    if (final === null) return `${label} has no value.`;
    const start = formatFixed(values[first] as number);
    return `${label} goes from ${start} at ${at(first)} to ${formatFixed(final)}, first reached at ${at(values.indexOf(final))}.`;
  });
  return sentences.join(' ');
}

/** Drawn inside the chart, so that it stays with an exported picture. */
export function CurveLegend({
  curves,
  along,
  zoom,
}: {
  curves: Curve[];
  along: string;
  zoom: number;
}) {
  const offset = (count: number) =>
    curves.slice(0, count).reduce((x, { label }) => x + 32 + label.length * 5.6, 0);
  return (
    <g
      transform={`scale(${zoom}) translate(0 7)`}
      fontSize={11}
      fill={MUTED}
      dominantBaseline="central"
    >
      {curves.map(({ label, color, dash }, index) => (
        <g key={label} transform={`translate(${offset(index)} 0)`}>
          <path d="M0 0h16" stroke={color} strokeWidth={2} strokeDasharray={dash} />
          <text x={20}>{label}</text>
        </g>
      ))}
      <text x={offset(curves.length) - 4}>by {along}</text>
    </g>
  );
}
