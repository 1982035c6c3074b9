import { InputError } from '../../model/inputError';
import { checkJobCount, checkRange, MACHINES } from '../../model/limits';
import { checkRoughCount, doubt, quote, textOf, type Context, type Entry, type Grid } from './grid';
import type { Line } from './lines';
import type { Layout } from './reading';
import { MOST_WORDS } from './words';

/** "p p_cmax n m", then n times and a closing 0. Lines that start with "c" are comments. */
export function pCmaxGrid(allLines: Line[], context: Context): Grid | null {
  const isContent = ({ text }: Line) => !/^\s*c(\s|$)/i.test(text);
  const head = allLines.find(isContent);
  if (!head || !/^\s*p\s+p_cmax\b/i.test(head.text)) return null;
  const [, count, machines, rest] = /p_cmax\s+(\d+)\s+(\d+)(.*)/i.exec(head.text) ?? [];
  if (!count) throw new InputError(`Line ${head.line} must read “p p_cmax JOBS MACHINES”.`);
  checkJobCount(Number(count));
  context.machines = checkRange(Number(machines), MACHINES);

  const rows = [{ line: head.line, text: rest }, ...allLines.filter(isContent).slice(1)]
    .map(({ line, text }) => ({ line, cells: text.split(/\s+/, MOST_WORDS).filter(Boolean) }))
    .filter(({ cells }) => cells.length > 0);
  if (rows.at(-1)?.cells.at(-1) === '0') rows.at(-1)?.cells.pop();
  const found = rows.reduce((sum, row) => sum + row.cells.length, 0);
  checkRoughCount(found);
  if (found !== Number(count)) {
    throw new InputError(`Line ${head.line} announces ${count} jobs, but ${found} times follow.`);
  }
  return { rows, layout: 'list' };
}

/** Where each layout has the job count and the machine count, and how many values lead. */
const COUNTED = [
  {
    layout: 'm-n-times',
    lead: 2,
    jobsAt: 1,
    machinesAt: 0,
    meaning: 'the numbers of machines and jobs',
  },
  {
    layout: 'n-m-times',
    lead: 2,
    jobsAt: 0,
    machinesAt: 1,
    meaning: 'the numbers of jobs and machines',
  },
  { layout: 'n-times', lead: 1, jobsAt: 0, machinesAt: null, meaning: 'the number of jobs' },
] as const;

type Counted = (typeof COUNTED)[number];

export const isCounted = (layout: Layout | undefined): boolean =>
  COUNTED.some((counted) => counted.layout === layout);

const wholeAt = (values: Entry[], at: number) =>
  /^\d+$/.test(textOf(values[at]?.time)) ? Number(values[at].time) : NaN;

function fits(values: Entry[], { lead, jobsAt, machinesAt }: Counted): boolean {
  const machines = machinesAt === null ? 1 : wholeAt(values, machinesAt);
  const jobs = wholeAt(values, jobsAt);
  return jobs > 0 && jobs === values.length - lead && machines >= 1 && machines <= MACHINES.max;
}

/** Whether the leading values stand on lines of their own, shaped unlike the lines that follow. */
function standsApart(values: Entry[], lead: number): boolean {
  if (values.length <= lead + 1 || values[lead].line === values[lead - 1].line) return false;
  const width = (at: number) => values.filter(({ line }) => line === values[at].line).length;
  return width(0) !== width(lead);
}

function guess(values: Entry[], fitting: Counted[], context: Context): Counted | undefined {
  const plain = fitting.find(({ lead }) => standsApart(values, lead));
  if (plain) return plain;
  if (values.length < 3 || values[0].line === values.at(-1)?.line) return undefined;

  const opening = `Line ${values[0].line}: ${quote(values[0].time)} and ${quote(values[1].time)} could be times, or`;
  const likely = fitting.find(({ lead, machinesAt }) => {
    const machines = machinesAt === null ? 0 : wholeAt(values, machinesAt);
    return machines > 1 && machines < values.length - lead;
  });
  if (likely) {
    doubt(context, 'layout', `${opening} ${likely.meaning}.`);
    // The longer the list, the less its length matches by chance.
    return values.length > 11 ? likely : undefined;
  }
  if (standsApart(values, 2) && wholeAt(values, 0) > 0 && wholeAt(values, 1) > 0) {
    doubt(
      context,
      'layout',
      `${opening} counts that do not match the ${values.length - 2} times after them.`,
    );
  }
  return undefined;
}

/** Takes the counts off the front of a bare list, where it has them. */
export function withoutCounts(
  values: Entry[],
  context: Context,
): { entries: Entry[]; layout: Layout } {
  const fitting = COUNTED.filter((counted) => fits(values, counted));
  context.layouts.push(...fitting.map(({ layout }) => layout));
  const chosen = context.choices.layout;
  const counted = chosen
    ? fitting.find(({ layout }) => layout === chosen)
    : guess(values, fitting, context);
  if (!counted) {
    if (!isCounted(chosen)) return { entries: values, layout: 'list' };
    throw new InputError(
      `The layout ${chosen} does not fit: the leading counts do not match the times.`,
    );
  }
  const { layout, lead, machinesAt, meaning } = counted;
  if (machinesAt !== null) context.machines = wholeAt(values, machinesAt);
  const counts = values.slice(0, lead).map(({ time }) => textOf(time));
  const subject =
    lead > 1 ? `first two values, ${counts.join(' and ')}, were` : `first value, ${counts[0]}, was`;
  context.notices.push(`The ${subject} read as ${meaning}.`);
  return { entries: values.slice(lead), layout };
}
