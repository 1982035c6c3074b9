import { EDGE, SURFACE } from './colors';

interface Props {
  x1?: number;
  y1?: number;
  x2?: number;
  y2?: number;
}

/** A zigzag across the plot where its axis is cut: the `shape` of a Recharts ReferenceLine. */
export function AxisBreak({ x1 = 0, y1 = 0, x2 = 0, y2 = 0 }: Props) {
  const upright = x1 === x2;
  const teeth = Math.round(Math.hypot(x2 - x1, y2 - y1) / 8);
  const d = upright
    ? `M${x1 - 1.5} ${Math.min(y1, y2)}${'l3 4l-3 4'.repeat(teeth)}`
    : `M${Math.min(x1, x2)} ${y1 - 1.5}${'l4 3l4 -3'.repeat(teeth)}`;
  return (
    <g fill="none">
      <path d={d} stroke={SURFACE} strokeWidth={6} />
      <path d={d} stroke={EDGE} opacity={0.6} />
    </g>
  );
}
