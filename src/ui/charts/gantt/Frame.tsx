import { memo, useId } from 'react';
import { formatFixed, formatRounded, formatTime } from '../../../formats/numbers';
import { boundsOf } from '../../../model/bounds';
import { formatCount } from '../../../model/limits';
import { machineName } from '../../../model/problem';
import { BAD, EDGE, INK, LINE, MUTED, SURFACE } from '../colors';
import { niceTicks } from '../niceTicks';
import { CHARACTER_WIDTH, pathOf, type GanttLayout } from './layout';
import type { Marks } from './Marks';

const MIN_TEXT_ROW = 12;

interface Props {
  layout: GanttLayout;
  /** Null while it is not defined: under the makespan reading, with jobs still waiting. */
  wmax: number | null;
}

/** What lies behind the blocks: the time axis, each machine's name and load, and its idle gap. */
export const Backdrop = memo(function Backdrop({ layout, wmax, marks }: Props & { marks?: Marks }) {
  const hatch = useId();
  const { axis, loads, instance, rowHeight, top, bottom } = layout;
  const line = marks?.line;
  const tickWidth = 24 + formatRounded(axis.max, 1).length * CHARACTER_WIDTH;
  const ticks = niceTicks(
    axis.min,
    axis.max,
    Math.min(6, (layout.right - layout.left) / tickWidth),
  ).filter(
    (tick) =>
      !line ||
      Math.abs(layout.x(tick) - layout.x(line.at)) >
        (tickWidth + line.label.length * CHARACTER_WIDTH) / 2 - 8,
  );
  const idle = Array.from(loads, (load, i) =>
    layout.bar(i, layout.xOfTicks(load), layout.x(wmax ?? 0)),
  );
  const every = rowHeight >= MIN_TEXT_ROW ? 1 : Math.ceil((2 * MIN_TEXT_ROW) / rowHeight);

  function row(machine: number) {
    const gap = idle[machine];
    const y = gap.y + gap.height / 2;
    const load = loads[machine] / instance.scale;
    const over = loads[machine] > instance.maxLoad;
    const idleText = formatRounded((wmax ?? 0) - load);
    const tagged = marks?.machines?.some((mark) => mark.machine === machine && mark.tag);
    const idleFits = every === 1 && !tagged && gap.width > idleText.length * CHARACTER_WIDTH + 6;
    return (
      <g key={machine} dominantBaseline="central">
        <text x={0} y={y} fill={MUTED}>
          {machineName(machine)}
        </text>
        {idleFits && (
          <text
            x={gap.x + gap.width - 4}
            y={y}
            textAnchor="end"
            fill={MUTED}
            stroke={SURFACE}
            strokeWidth={4}
            paintOrder="stroke"
          >
            {idleText}
          </text>
        )}
        {every === 1 && (
          <text
            data-load
            x={layout.width}
            y={y}
            textAnchor="end"
            fontSize={12}
            fontWeight={650}
            fill={over ? BAD : INK}
          >
            {instance.scale <= 1000
              ? formatFixed(load, Math.log10(instance.scale))
              : formatTime(load)}
          </text>
        )}
      </g>
    );
  }

  return (
    <g>
      <pattern
        id={hatch}
        width={5}
        height={5}
        patternUnits="userSpaceOnUse"
        patternTransform="rotate(45)"
      >
        <rect width={1.6} height={5} fill={LINE} />
      </pattern>
      {layout.trayHeight > 0 && (
        <text x={0} y={11} fill={MUTED}>
          {layout.inTray.length === 0
            ? 'No jobs waiting'
            : `Waiting: ${formatCount(layout.inTray.length + layout.beyondTray)}`}
          {layout.beyondTray > 0 && `, the first ${layout.inTray.length} shown`}
        </text>
      )}
      <path d={pathOf(idle)} fill={`url(#${CSS.escape(hatch)})`} />
      <path d={`M${layout.left} ${top}V${bottom}H${layout.right}`} fill="none" stroke={LINE} />
      <path
        d={`M${layout.x(boundsOf(instance).mean)} ${top - 3}V${bottom}`}
        stroke={INK}
        strokeDasharray="2 3"
      />
      {ticks.map((tick) => (
        <g key={tick}>
          <path d={`M${layout.x(tick)} ${bottom}v3`} stroke={EDGE} />
          <text x={layout.x(tick)} y={bottom + 14} textAnchor="middle" fill={MUTED}>
            {formatTime(tick)}
          </text>
        </g>
      ))}
      {[...loads.keys()].filter((machine) => machine % every === 0).map(row)}
    </g>
  );
});

/** What lies over the blocks: the μ and Wmax lines, load past the limit, and a zoomed axis's cut. */
export const References = memo(function References({ layout, wmax }: Props) {
  const { instance, loads, top, bottom, axis, left } = layout;
  const { mean } = boundsOf(instance);
  const wmaxX = layout.x(wmax ?? axis.max);
  const offChart = wmax !== null && wmax > axis.max;
  const overflow = [...loads.keys()]
    .filter((machine) => loads[machine] > instance.maxLoad)
    .map((machine) => layout.bar(machine, wmaxX, layout.xOfTicks(loads[machine])));

  const meanText = `μ ${formatRounded(mean)}`;
  const wmaxText = wmax === null ? '' : ` ${formatRounded(wmax)}${offChart ? ' →' : ''}`;
  const wmaxWidth = wmax === null ? 0 : 30 + wmaxText.length * CHARACTER_WIDTH;
  const meanWidth = meanText.length * CHARACTER_WIDTH;
  // Each label is centred on its line where there is room, and μ gives way to Wmax.
  const wmaxEnd = Math.min(
    layout.width,
    Math.max(wmaxX + wmaxWidth / 2, layout.x(mean) + wmaxWidth + 6),
  );
  const meanEnd = Math.max(
    meanWidth,
    Math.min(layout.x(mean) + meanWidth / 2, wmaxEnd - wmaxWidth - 6),
  );
  const zigzag = 'l4 4l-4 4'.repeat(Math.floor((bottom - top) / 8));

  return (
    <g pointerEvents="none">
      {overflow.length > 0 && (
        <path d={pathOf(overflow)} fill={BAD} fillOpacity={0.12} stroke={BAD} strokeWidth={2} />
      )}
      {axis.min > 0 && <path d={`M${left - 1} ${top}h1${zigzag}V${bottom}h-1z`} fill={SURFACE} />}
      <path
        d={`M${layout.x(mean)} ${top - 3}V${bottom}`}
        stroke={INK}
        strokeDasharray="2 3"
        opacity={0.3}
      />
      <text x={meanEnd} y={top - 6} textAnchor="end" fill={MUTED}>
        {meanText}
      </text>
      {wmax !== null && !offChart && (
        <path d={`M${wmaxX} ${top - 1}V${bottom}`} stroke={INK} strokeWidth={1.5} />
      )}
      {wmax !== null && (
        <text x={wmaxEnd} y={top - 6} textAnchor="end" fill={INK}>
          W
          <tspan dy={2} fontSize={8.5}>
            max
          </tspan>
          <tspan dy={-2}>{wmaxText}</tspan>
        </text>
      )}
    </g>
  );
});
