import { memo } from 'react';
import { formatFixed, formatRounded, listOf } from '../../formats/numbers';
import type { Evaluation } from '../../model/evaluate';
import { machineName } from '../../model/problem';
import { areaLayout } from './areaLayout';
import { ACCENT, BAD, INK, MUTED } from './colors';
import { useChartSize } from './useChartSize';

const CAPTION = 30;

interface SquareProps {
  /** The middle of its base. */
  x: number;
  y: number;
  side: number;
  color: string;
  captions: string[];
}

function Square({ x, y, side, color, captions }: SquareProps) {
  return (
    <>
      <g className="glide" transform={`translate(${x - side / 2} ${y - side})`}>
        <rect
          data-square
          width={side}
          height={side}
          fill={color}
          fillOpacity={0.22}
          stroke={color}
        />
      </g>
      {captions.map((caption, line) => (
        <text
          key={line}
          x={x}
          y={y + 13 * (line + 1)}
          textAnchor="middle"
          fill={line ? INK : MUTED}
          fontWeight={line ? 600 : 400}
        >
          {caption}
        </text>
      ))}
    </>
  );
}

interface Props {
  evaluation: Evaluation;
  /** The schedules that share this one's scale, so that areas compare across charts. */
  among?: Evaluation[];
  label: string;
  height?: number;
}

/** Each idle gap as a square, beside the one square of side SI that has their total area. */
export const AreaView = memo(function AreaView({
  evaluation,
  among = [],
  label,
  height = 112,
}: Props) {
  const { ref, width } = useChartSize();
  const { idle, si, siSquared } = evaluation;
  const base = height - CAPTION;
  const { scale, feet, captioned, equalsX, totalX } = areaLayout(
    [evaluation, ...among],
    width,
    base,
  );
  const areas = idle.map((gap, i) => `${machineName(i)} ${formatRounded(gap * gap)}`);

  return (
    <div ref={ref}>
      {width > 0 && (
        <svg
          role="img"
          aria-label={`${label} as area. Squared idle gaps: ${listOf(areas, 25)}. In all, SI² = ${formatRounded(siSquared)}.`}
          data-chart="area"
          viewBox={`0 0 ${width} ${height}`}
          fontSize={11}
          className="block w-full overflow-visible"
        >
          {idle.map((gap, i) => (
            <Square
              key={i}
              {...feet[i]}
              side={Math.abs(gap) * scale}
              color={gap < 0 ? BAD : ACCENT}
              captions={
                captioned
                  ? [machineName(i), formatRounded(gap * gap, gap * gap < 1000 ? 1 : 0)]
                  : []
              }
            />
          ))}
          {!captioned && (
            <text x={equalsX / 2} y={base + 15} textAnchor="middle" fill={MUTED}>
              one square for each machine, from M1
            </text>
          )}
          <text x={equalsX} y={base - 8} textAnchor="middle" fontSize={16} fill={MUTED}>
            =
          </text>
          <Square
            x={totalX}
            y={base}
            side={si * scale}
            color={INK}
            captions={[`side ${formatFixed(si)}`, `SI² ${formatRounded(siSquared, 1)}`]}
          />
        </svg>
      )}
    </div>
  );
});
