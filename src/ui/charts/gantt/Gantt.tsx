import { memo, useMemo, useState, type ReactNode, type SVGProps } from 'react';
import { formatTime, listOf } from '../../../formats/numbers';
import { inUnits, type Instance } from '../../../model/instance';
import { machineName, type Job } from '../../../model/problem';
import { pointAt } from '../pointedJob';
import { useChartSize } from '../useChartSize';
import type { Axis } from './axis';
import { Blocks } from './Blocks';
import { Backdrop, References } from './Frame';
import { GanttLayout, pointIn } from './layout';
import { JobMarks, MachineMarks, PointedJob, type Marks } from './Marks';

export interface GanttProps {
  instance: Instance;
  jobs: Job[];
  /** May have waiting jobs. */
  assignment: ArrayLike<number>;
  axis: Axis;
  /** Names the chart for screen readers and exports. */
  label: string;
  order?: Int32Array;
  rowHeight?: number;
  /** Shows the waiting jobs above the machines. */
  tray?: boolean;
  /** Blocks glide when the assignment changes. */
  glide?: boolean;
  marks?: Marks;
  /** Enlarges type and rows together, where the chart is wide enough. */
  magnify?: number;
}

export function useGanttLayout({
  instance,
  assignment,
  order,
  axis,
  rowHeight = 26,
  tray = false,
  magnify,
}: GanttProps) {
  const { ref, width } = useChartSize(magnify);
  const { min, max } = axis;
  const layout = useMemo(
    () =>
      new GanttLayout({
        instance,
        assignment,
        order,
        axis: { min, max },
        width: width || 300,
        rowHeight,
        tray,
      }),
    [instance, assignment, order, min, max, width, rowHeight, tray],
  );
  return { ref, layout, measured: width > 0 };
}

function wmaxOf({ instance, loads, inTray, beyondTray }: GanttLayout): number | null {
  if (instance.limit) return inUnits(instance.limit, instance.scale);
  return inTray.length + beyondTray > 0 ? null : Math.max(...loads) / instance.scale;
}

function describeLoads({ loads, instance }: GanttLayout): string {
  return listOf(
    Array.from(loads, (load, i) => `${machineName(i)} ${formatTime(load / instance.scale)}`),
    25,
  );
}

interface PictureProps extends Pick<GanttProps, 'jobs' | 'label' | 'glide' | 'marks'> {
  layout: GanttLayout;
  svg?: SVGProps<SVGSVGElement>;
  children?: ReactNode;
}

export function GanttPicture({ layout, jobs, label, glide, marks, svg, children }: PictureProps) {
  const wmax = wmaxOf(layout);
  return (
    <svg
      role="img"
      aria-label={`${label}. Loads: ${describeLoads(layout)}.`}
      data-chart="gantt"
      viewBox={`0 0 ${layout.width} ${layout.height}`}
      fontSize={11}
      className="block w-full overflow-visible select-none"
      {...svg}
    >
      <MachineMarks layout={layout} machines={marks?.machines} />
      <Backdrop layout={layout} wmax={wmax} marks={marks} />
      <Blocks layout={layout} jobs={jobs} glide={glide} />
      <References layout={layout} wmax={wmax} />
      {marks && <JobMarks layout={layout} marks={marks} glide={glide} />}
      {children}
    </svg>
  );
}

/** A schedule as load bars: a row per machine, a block per job, and the idle gap up to Wmax. */
export const Gantt = memo(function Gantt(props: GanttProps) {
  const { ref, layout, measured } = useGanttLayout(props);
  const [hovered, setHovered] = useState(false);
  const pointing: SVGProps<SVGSVGElement> = {
    onPointerMove(event) {
      const { x, y } = pointIn(event, layout);
      pointAt(props.instance, layout.jobAt(x, y));
      setHovered(true);
    },
    onPointerLeave(event) {
      // A finger leaves as it lifts, and what it tapped should stay lit.
      if (event.pointerType === 'touch') return;
      pointAt(null, null);
      setHovered(false);
    },
  };
  return (
    <div ref={ref}>
      {measured && (
        <GanttPicture
          {...props}
          layout={layout}
          svg={{ ...pointing, onPointerDown: pointing.onPointerMove }}
        >
          <PointedJob layout={layout} jobs={props.jobs} named={hovered} />
        </GanttPicture>
      )}
    </div>
  );
});
