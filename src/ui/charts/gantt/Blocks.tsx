import { memo } from 'react';
import { formatTime } from '../../../formats/numbers';
import type { Job } from '../../../model/problem';
import { EDGE, ON_PALETTE, PALETTE_SIZE, paletteColor } from '../colors';
import { CHARACTER_WIDTH, pathOf, type Box, type GanttLayout } from './layout';

/** Up to this many jobs each is an element; beyond, they share a path per colour, which is far faster. */
const MAX_ELEMENTS = { still: 30, gliding: 150 };
const MIN_LABELLED = { width: 16, height: 11 };
const MIN_COLOURED = { width: 2, height: 2 };
const LABEL = { textAnchor: 'middle', dominantBaseline: 'central', fill: ON_PALETTE } as const;

const charactersIn = (box: Box) => Math.floor((box.width - 3) / CHARACTER_WIDTH);

/** The name, shortened to fit; null where too little of it would. */
function nameIn(box: Box, { name }: Job): string | null {
  const [room, letters] = [charactersIn(box), [...name]];
  if (box.height < MIN_LABELLED.height || room < Math.min(letters.length, 4)) return null;
  return letters.length <= room ? name : `${letters.slice(0, room - 1).join('')}…`;
}

function BlockLabel({ job, box }: { job: Job; box: Box }) {
  const [name, time, room] = [nameIn(box, job), formatTime(job.time), charactersIn(box)];
  const [x, y] = [box.width / 2, box.height / 2];
  if (name === null) return null;
  if (box.height < 30 || time.length > room) {
    return (
      <text {...LABEL} x={x} y={y}>
        <tspan fontWeight={650}>{name}</tspan>
        {name.length + time.length < room && <tspan dx={4}>{time}</tspan>}
      </text>
    );
  }
  // Two lines, which grow with their block for the back of the room.
  const fitting = (11 * room) / (Math.max(name.length, time.length) + 1);
  const size = Math.max(11, Math.min(17, 0.38 * box.height, fitting));
  return (
    <>
      <text {...LABEL} x={x} y={y - 0.55 * size} fontSize={size} fontWeight={650}>
        {name}
      </text>
      <text {...LABEL} x={x} y={y + 0.6 * size} fontSize={Math.max(11, 0.85 * size)}>
        {time}
      </text>
    </>
  );
}

/** A block leaves a sliver of its box free, to part it from the next. */
function drawn(box: Box): Box {
  return { ...box, width: box.width - Math.min(1, box.width / 4) };
}

interface BlockProps {
  index: number;
  job: Job;
  box: Box;
  glide?: boolean;
}

export function Block({ index, job, box, glide }: BlockProps) {
  return (
    <g
      data-job={index}
      className={glide ? 'glide' : undefined}
      transform={`translate(${box.x} ${box.y})`}
    >
      <rect
        width={drawn(box).width}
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

/** The jobs. Those too thin to tell apart merge into a plain bar. */
export const Blocks = memo(function Blocks({ layout, jobs, glide }: Props) {
  const elements: BlockProps[] = [];
  const byColour = Array.from({ length: PALETTE_SIZE }, (): Box[] => []);
  const names: { name: string; box: Box }[] = [];
  const few = jobs.length <= (glide ? MAX_ELEMENTS.gliding : MAX_ELEMENTS.still);
  const coloured = few || layout.barHeight >= MIN_COLOURED.height;
  let merged = !coloured;

  for (const index of coloured ? jobs.keys() : layout.inTray) {
    const box = layout.boxOf(index);
    if (!box) continue;
    const labelled = box.width >= MIN_LABELLED.width && box.height >= MIN_LABELLED.height;
    if (few || (glide && labelled)) elements.push({ index, job: jobs[index], box });
    else if (box.width < MIN_COLOURED.width) merged = true;
    else {
      byColour[index % PALETTE_SIZE].push(drawn(box));
      const name = labelled ? nameIn(box, jobs[index]) : null;
      if (name !== null) names.push({ name, box });
    }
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
      <g {...LABEL} fontWeight={600}>
        {names.map(({ name, box }, place) => (
          <text key={place} x={box.x + box.width / 2} y={box.y + box.height / 2}>
            {name}
          </text>
        ))}
      </g>
      {elements.map((block) => (
        <Block key={block.index} {...block} glide={glide} />
      ))}
    </g>
  );
});
