import clsx from 'clsx';
import { useId } from 'react';
import { formatTime } from '../../../formats/numbers';
import { machineName } from '../../../model/problem';
import { WAITING, type Assignment } from '../../../model/schedule';
import { ACCENT, BAD, GOOD, INK } from '../colors';
import { Block } from '../gantt/Blocks';
import { GanttPicture, useGanttLayout, type GanttProps } from '../gantt/Gantt';
import { Bubble, Outline, PointedJob } from '../gantt/Marks';
import { planDrop } from './drop';
import { useGrip } from './useGrip';

const VERDICT_COLORS = { better: GOOD, worse: BAD, same: INK };

interface Props extends GanttProps {
  onChange: (assignment: Assignment) => void;
}

/** A Gantt chart whose jobs can be moved and swapped, with the change in SI shown before the drop. */
export function ScheduleEditor({ onChange, ...chart }: Props) {
  const { jobs, assignment, label } = chart;
  const { ref, layout, measured } = useGanttLayout({ rowHeight: 38, ...chart });
  const statusId = useId();
  const { grip, cursor, pointer, keyboard } = useGrip(layout, (job, target) => {
    const done = planDrop(chart, job, target);
    if (done) onChange(done.assignment);
  });
  const drop = grip?.target && planDrop(chart, grip.job, grip.target);
  const heldBox = grip && layout.boxOf(grip.job);
  const carried = heldBox &&
    grip.carriedTo && {
      ...heldBox,
      x: grip.carriedTo.x - heldBox.width / 2,
      y: grip.carriedTo.y - heldBox.height / 2,
    };
  const dropRow = drop && grip.target ? grip.target.machine : null;

  function status(): string {
    if (drop) return `${drop.action}: ${drop.effect}`;
    if (grip)
      return `Holding ${jobs[grip.job].name}. Choose a machine (↑ ↓), or a job to swap with (← →).`;
    if (cursor === null) return 'Drag a job to another machine, or onto a job to swap them.';
    const where =
      assignment[cursor] === WAITING ? 'waiting' : `on ${machineName(assignment[cursor])}`;
    return `${jobs[cursor].name} (${formatTime(jobs[cursor].time)}) is ${where}. Arrows choose a job; Enter picks it up.`;
  }

  return (
    <div>
      <div
        ref={ref}
        role="application"
        aria-label={`${label}: move jobs`}
        aria-describedby={statusId}
        tabIndex={0}
        className={clsx(
          'touch-none rounded-sm outline-offset-4',
          grip ? 'cursor-grabbing' : '**:data-job:cursor-grab',
        )}
        {...keyboard}
      >
        {measured && (
          <GanttPicture
            glide
            {...chart}
            layout={layout}
            marks={
              grip ? { machines: dropRow === null ? [] : [{ machine: dropRow }] } : chart.marks
            }
            svg={pointer}
          >
            {!grip && <PointedJob layout={layout} jobs={jobs} named={false} />}
            <Outline
              box={heldBox ?? (cursor === null ? null : layout.boxOf(cursor))}
              color={ACCENT}
            />
            {drop && drop.other !== null && <Outline box={layout.boxOf(drop.other)} dashed />}
            {carried && (
              <g opacity={0.85} pointerEvents="none">
                <Block index={grip.job} job={jobs[grip.job]} box={carried} />
              </g>
            )}
            {drop && dropRow !== null && (
              <Bubble
                layout={layout}
                box={carried || layout.bar(dropRow)}
                text={drop.effect}
                fill={VERDICT_COLORS[drop.verdict]}
              />
            )}
          </GanttPicture>
        )}
      </div>
      <p
        id={statusId}
        role="status"
        className={clsx('mt-1 min-h-8 text-xs sm:min-h-4', drop ? 'font-semibold' : 'text-muted')}
      >
        {status()}
      </p>
    </div>
  );
}
