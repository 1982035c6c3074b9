import { formatFixed } from '../../../formats/numbers';
import { ACCENT, GOOD, INK } from '../../charts/colors';
import { useChartSize } from '../../charts/useChartSize';

interface Props {
  lower: number;
  spread: number;
  /** The longest LB to keep room for, so that the scale holds still while it changes. */
  widest: number;
  maxHeight: number;
}

const MARGIN = { left: 50, right: 104, top: 22, bottom: 26 };
const CORNER = 9;

/** SI as the long side of a right triangle on LB and the spread. */
export function Triangle({ lower, spread, widest, maxHeight }: Props) {
  const { ref, width } = useChartSize();
  const room = width - MARGIN.left - MARGIN.right;
  const height = Math.min(maxHeight, 0.6 * room + MARGIN.top + MARGIN.bottom);
  const scale = Math.min(
    room / widest,
    (height - MARGIN.top - MARGIN.bottom) / Math.max(spread, widest / 3),
  );
  const [base, rise] = [lower * scale, spread * scale];
  const [lb, side, si] = [lower, spread, Math.hypot(lower, spread)].map((value) =>
    formatFixed(value),
  );
  return (
    <div ref={ref} className="my-auto">
      {width > 0 && (
        <svg
          role="img"
          aria-label={`A right triangle: LB ${lb} and spread ${side} give SI ${si}.`}
          viewBox={`${-MARGIN.left} ${MARGIN.bottom - height} ${width} ${height}`}
          className="block w-full overflow-visible"
          fontSize={14}
          fontWeight={600}
          strokeLinecap="round"
        >
          <path d={`M0 0H${base}V${-rise}z`} fill={ACCENT} opacity={0.1} />
          {Math.min(base, rise) > CORNER && (
            <path d={`M${base - CORNER} 0v${-CORNER}h${CORNER}`} fill="none" stroke={INK} />
          )}
          <path d={`M0 0H${base}`} stroke={GOOD} strokeWidth={4} />
          <path d={`M${base} 0V${-rise}`} stroke={ACCENT} strokeWidth={4} />
          <path d={`M0 0L${base} ${-rise}`} stroke={INK} strokeWidth={2.5} />
          <text x={base / 2} y={20} textAnchor="middle" fill={GOOD}>
            LB {lb}
          </text>
          <text x={base + 9} y={5 - rise / 2} fill={ACCENT}>
            spread {side}
          </text>
          <text x={base / 2 - 4} y={-rise / 2 - 8} textAnchor="end" fill={INK}>
            SI {si}
          </text>
        </svg>
      )}
    </div>
  );
}
