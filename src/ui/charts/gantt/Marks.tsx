import { formatTime } from '../../../formats/numbers';
import type { Job } from '../../../model/problem';
import { ACCENT, BAD, INK, SURFACE } from '../colors';
import { usePointedJob } from '../pointedJob';
import { CHARACTER_WIDTH, type Box, type GanttLayout } from './layout';

/** What a step or a hint draws attention to. */
export interface Marks {
  /** The jobs acted on. */
  jobs?: number[];
  /** Jobs under consideration. */
  candidates?: number[];
  machines?: { machine: number; tag?: string; tone?: 'accent' | 'bad' }[];
  /** A further vertical line, such as a trial capacity, at a time in the user's unit. */
  line?: { at: number; label: string };
}

const MAX_MARKS = 200;

interface OutlineProps {
  box: Box | null;
  dashed?: boolean;
  color?: string;
}

export function Outline({ box, dashed, color = INK }: OutlineProps) {
  if (!box) return null;
  return (
    <g transform={`translate(${box.x} ${box.y})`} pointerEvents="none">
      <rect
        width={Math.max(box.width - 1, 1)}
        height={box.height}
        rx={3}
        fill="none"
        stroke={color}
        strokeWidth={dashed ? 2 : 2.5}
        strokeDasharray={dashed ? '4 3' : undefined}
      />
    </g>
  );
}

interface BubbleProps {
  layout: GanttLayout;
  /** The bubble sits above this box, or below it at the top of the chart. */
  box: Box;
  text: string;
  fill?: string;
}

export function Bubble({ layout, box, text, fill = INK }: BubbleProps) {
  const width = text.length * CHARACTER_WIDTH + 14;
  const x = Math.max(0, Math.min(layout.width - width, box.x + (box.width - width) / 2));
  const y = box.y >= 17 ? box.y - 21 : box.y + box.height + 3;
  return (
    <g transform={`translate(${x} ${y})`} pointerEvents="none">
      <rect width={width} height={19} rx={5} fill={fill} />
      <text
        x={width / 2}
        y={9.5}
        textAnchor="middle"
        dominantBaseline="central"
        fontWeight={600}
        fill={SURFACE}
      >
        {text}
      </text>
    </g>
  );
}

export function PointedJob({
  layout,
  jobs,
  named,
}: {
  layout: GanttLayout;
  jobs: Job[];
  named: boolean;
}) {
  const job = usePointedJob(layout.instance);
  const box = job === null ? null : layout.boxOf(job);
  if (job === null || !box) return null;
  return (
    <g data-pointed={job}>
      <Outline box={box} />
      {named && (
        <Bubble
          layout={layout}
          box={box}
          text={`${jobs[job].name.slice(0, 36)}: ${formatTime(jobs[job].time)}`}
        />
      )}
    </g>
  );
}

export function MachineMarks({
  layout,
  machines = [],
}: {
  layout: GanttLayout;
  machines: Marks['machines'];
}) {
  return machines
    .slice(0, MAX_MARKS)
    .map(({ machine, tone }) => (
      <rect
        key={machine}
        x={-3}
        y={layout.top + machine * layout.rowHeight}
        width={layout.width + 6}
        height={layout.rowHeight}
        rx={4}
        fill={tone === 'bad' ? BAD : ACCENT}
        opacity={0.13}
      />
    ));
}

export function JobMarks({
  layout,
  marks,
  glide,
}: {
  layout: GanttLayout;
  marks: Marks;
  glide?: boolean;
}) {
  const { jobs = [], candidates = [], machines = [], line } = marks;
  return (
    <g pointerEvents="none">
      {candidates.slice(0, MAX_MARKS).map((job) => (
        <Outline key={job} box={layout.boxOf(job)} dashed />
      ))}
      {jobs.map((job) => (
        <g key={job} className={glide ? 'after-glide' : undefined}>
          <Outline box={layout.boxOf(job)} />
        </g>
      ))}
      {layout.rowHeight >= 12 &&
        machines.map(({ machine, tag, tone }) => {
          const { y, height } = layout.bar(machine);
          const width = (tag?.length ?? 0) * CHARACTER_WIDTH + 12;
          const x = Math.min(layout.xOfTicks(layout.loads[machine]) + 4, layout.right - width);
          const tagHeight = Math.min(18, height);
          return (
            tag && (
              <g key={machine} transform={`translate(${x} ${y + (height - tagHeight) / 2})`}>
                <rect
                  width={width}
                  height={tagHeight}
                  rx={9}
                  fill={tone === 'bad' ? BAD : ACCENT}
                />
                <text
                  x={width / 2}
                  y={tagHeight / 2}
                  textAnchor="middle"
                  dominantBaseline="central"
                  fontWeight={650}
                  fill={SURFACE}
                >
                  {tag}
                </text>
              </g>
            )
          );
        })}
      {line && (
        <g transform={`translate(${layout.x(line.at)} 0)`}>
          <path d={`M0 ${layout.top}V${layout.bottom + 3}`} stroke={ACCENT} strokeWidth={2.5} />
          <text
            x={Math.min(
              0,
              layout.width - layout.x(line.at) - (line.label.length * CHARACTER_WIDTH) / 2,
            )}
            y={layout.bottom + 14}
            textAnchor="middle"
            fontWeight={650}
            fill={ACCENT}
          >
            {line.label}
          </text>
        </g>
      )}
    </g>
  );
}
