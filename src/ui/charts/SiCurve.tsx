import { memo } from 'react';
import { Line, LineChart, ReferenceLine, XAxis, YAxis } from 'recharts';
import type { Bounds } from '../../model/bounds';
import { AxisBreak } from './AxisBreak';
import { axisStyle, ChartFrame, STATIC_CHART } from './ChartFrame';
import { INK } from './colors';
import { curveData, CurveLegend, describeCurves, type Curve } from './curves';
import { niceTicks } from './niceTicks';
import { SI_DOMAIN, siScale } from './siScale';

interface Props {
  name: string;
  /** What the horizontal axis counts, in lower case. */
  along: string;
  /** The number of the first step. */
  from?: number;
  curves: Curve[];
  bounds: Bounds;
  /** Marks the moment being shown. */
  cursor?: number;
  height?: number;
}

/** SI over the course of a run, against the two bounds. */
export const SiCurve = memo(function SiCurve({
  name,
  along,
  from = 0,
  curves,
  bounds,
  cursor,
  height = 158,
}: Props) {
  const values = curves.flatMap((curve) => curve.values.filter((si) => si !== null));
  const scale = siScale(values, bounds, height / 50);
  const last = Math.max(1, curves[0].values.length - 1);
  const data = curveData(curves, scale.position);
  const description = `${describeCurves(curves, (index) => `${along} ${index + from}`)} ${scale.references.map(({ label }) => label).join(', ')}.`;
  const tickChars = Math.max(...scale.ticks.map((tick) => scale.tickLabel(tick).length), 2);
  const labelChars = Math.max(...scale.references.map(({ label }) => label.length));

  return (
    <ChartFrame name={name} description={description} height={height}>
      {({ zoom, ...size }) => {
        const style = axisStyle(zoom);
        return (
          <LineChart
            {...STATIC_CHART}
            {...size}
            data={data}
            margin={{ top: 18 * zoom, right: (8 + labelChars * 6.6) * zoom }}
          >
            <XAxis
              {...style}
              type="number"
              dataKey="index"
              domain={[0, last]}
              ticks={niceTicks(from, from + last, Math.min(last, 5)).map((tick) => tick - from)}
              tickFormatter={(index: number) => String(index + from)}
              interval={0}
              height={20 * zoom}
            />
            <YAxis
              {...style}
              type="number"
              domain={SI_DOMAIN}
              ticks={scale.ticks}
              tickFormatter={scale.tickLabel}
              interval={0}
              width={(12 + tickChars * 7) * zoom}
            />
            {scale.breaks.map((position) => (
              <ReferenceLine key={position} y={position} shape={AxisBreak} />
            ))}
            {scale.references.map(({ name, position, label }) => (
              <ReferenceLine
                key={name}
                y={position}
                stroke={INK}
                strokeDasharray="4 3"
                label={{ ...style.tick, fill: INK, value: label, position: 'right' }}
              />
            ))}
            {cursor !== undefined && <ReferenceLine x={cursor} stroke={INK} />}
            {curves.map(({ label, color, dash }) => (
              <Line
                key={label}
                dataKey={label}
                type="stepAfter"
                stroke={color}
                strokeWidth={2 * zoom}
                strokeDasharray={dash}
                dot={false}
                activeDot={false}
                isAnimationActive={false}
              />
            ))}
            <CurveLegend curves={curves} along={along} zoom={zoom} />
          </LineChart>
        );
      }}
    </ChartFrame>
  );
});
