import { memo } from 'react';
import { formatTime } from '../../../formats/numbers';
import type { Job } from '../../../model/problem';
import { EDGE, ON_PALETTE, PALETTE_SIZE, paletteColor } from '../colors';
import { CHARACTER_WIDTH, pathOf, type Box, type GanttLayout } from './layout';

/** Up to this many jobs, each is an element that can glide; beyond, only labelled ones are. */
const MAX_ELEMENTS = 150;
const MIN_LABELLED = { width: 16, height: 11 };
const MIN_COLOURED = { width: 2, height: 2 };

function BlockLabel({ job, box }: { job: Job; box: Box }) {
  const room = Math.floor((box.width - 3) / CHARACTER_WIDTH);
  const time = formatTime(job.time);
  const letters = [...job.name];
  if (box.height < MIN_LABELLED.height || room < Math.min(letters.length, 4)) return null;
  const name = letters.length <= room ? job.name : `${letters.slice(0, room - 1).join('')}…`;
  const stacked = box.height >= 30 && time.length <= room;
  // Stacked labels grow with their block, for the back of the room.
  const widest = Math.max(Math.min(letters.length, room), time.length) + 1;
  const size = stacked ? Math.max(11, Math.min(17, 0.38 * box.height, (11 * room) / widest)) : 11;
  const place = {
    x: box.width / 2,
    textAnchor: 'middle',
    dominantBaseline: 'central',
    fill: ON_PALETTE,
  } as const;
  return (
    <>
      <text {...place} y={box.height / 2 - (stacked ? 0.55 * size : 0)} fontSize={size}>
        <tspan fontWeight={650}>{name}</tspan>
        {!stacked && letters.length + time.length + 1 <= room && <tspan dx={4}>{time}</tspan>}
      </text>
      {stacked && (
        <text {...place} y={box.height / 2 + 0.6 * size} fontSize={Math.max(11, 0.85 * size)}>
          {time}
        </text>
      )}
    </>
  );
}

interface BlockProps {
  index: number;
  job: Job;
  box: Box;
  glide?: boolean;
}

export function Block({ index, job, box, glide }: BlockProps) {
  const width = Math.max(box.width - 1, Math.min(box.width, 0.5));
  return (
    <g
      data-job={index}
      className={glide ? 'glide' : undefined}
      transform={`translate(${box.x} ${box.y})`}
    >
      <rect
        width={width}
        height={box.height}
        rx={Math.min(3, box.height / 5)}
        fill={paletteColor(index)}
      />
      <BlockLabel job={job} box={box} />
    </g>
  );
}

interface Props {
  layout: GanttLayout;
  jobs: Job[];
  glide?: boolean;
}

/** The jobs: elements where they can be read, one path per colour where thin, a plain bar where thinner. */
export const Blocks = memo(function Blocks({ layout, jobs, glide }: Props) {
  const elements: BlockProps[] = [];
  const byColour = Array.from({ length: PALETTE_SIZE }, (): Box[] => []);
  const few = jobs.length <= MAX_ELEMENTS;
  const coloured = few || layout.barHeight >= MIN_COLOURED.height;
  let merged = !coloured;

  for (const index of coloured ? jobs.keys() : layout.inTray) {
    const box = layout.boxOf(index);
    if (!box) continue;
    const labelled = box.width >= MIN_LABELLED.width && box.height >= MIN_LABELLED.height;
    if (few || labelled) elements.push({ index, job: jobs[index], box });
    else if (box.width >= MIN_COLOURED.width)
      byColour[index % PALETTE_SIZE].push({ ...box, width: box.width - 0.5 });
    else merged = true;
  }

  const wholeBars = () =>
    Array.from(layout.loads, (load, i) => layout.bar(i, layout.left, layout.xOfTicks(load)));
  return (
    <g>
      {merged && <path d={pathOf(wholeBars())} fill={EDGE} />}
      {byColour.map(
        (boxes, colour) =>
          boxes.length > 0 && <path key={colour} d={pathOf(boxes)} fill={paletteColor(colour)} />,
      )}
      {elements.map((block) => (
        <Block key={block.index} {...block} glide={glide} />
      ))}
    </g>
  );
});
