import { SCHEDULE_HEADINGS } from '../tables/scheduleTable';
import { chooseNameColumn, chooseTimeColumn, columnsOf, findUnitColumn } from './columns';
import {
  idMaker,
  isFilled,
  noJobs,
  quote,
  someOf,
  textOf,
  type Context,
  type Entry,
  type Found,
  type Grid,
  type GridRow,
} from './grid';
import { hasTime, splitHeader } from './header';
import { isTotalLabel } from './headings';
import { isTime } from './timeText';
import { noteKeptTotal, withoutTotals } from './totals';

export const isSchedule = (rows: GridRow[]): boolean =>
  SCHEDULE_HEADINGS.every((heading, at) => rows[0]?.cells[at] === heading);

/** A schedule that we wrote leaves nothing to guess: each row is a job, whatever its name. */
export function fromSchedule(
  { rows: [header, ...rows], separator }: Grid,
  context: Context,
): Found {
  const last = rows.at(-1);
  if (last && isTotalLabel(last.cells[0]) && !last.cells.slice(2).some(isFilled))
    noteKeptTotal(last, context);
  const { timeColumn = 1, nameColumn = 0 } = context.choices;
  context.choices = { ...context.choices, timeColumn, nameColumn };
  return fromTable({ rows, separator, headings: header.cells.map(textOf) }, context);
}

/** In a comma-separated row that is too long, "7,5" may have fallen into two cells. */
function rejoined(
  { cells }: GridRow,
  time: number,
  width: number,
  context: Context,
): Partial<Entry> | null {
  const isTooLong = cells.slice(width).some(isFilled);
  if (!isTooLong || !isTime(cells[time]) || !isTime(cells[time + 1])) return null;
  const joined = `${textOf(cells[time])},${textOf(cells[time + 1])}`;
  if (context.choices.decimalMark === ',') return { time: joined };
  return {
    time: joined,
    fault: `The row has a cell too many: write ${quote(joined)} without the comma.`,
  };
}

function narrowest(rows: GridRow[]): number {
  return rows.filter(hasTime).reduce((least, row) => Math.min(least, row.cells.length), Infinity);
}

/** `lines` gives each column's line in the source, where the table was turned on its side. */
export function fromTable(grid: Grid, context: Context, lines?: number[]): Found {
  const { headings, body } = grid.headings
    ? { headings: grid.headings, body: grid.rows }
    : splitHeader(grid, context);
  const columns = columnsOf(headings, body, lines ? 'Row' : 'Column');
  if (body.length === 0 || columns.length === 0) throw noJobs();

  const time = chooseTimeColumn(columns, lines?.[0] ?? body[0].line, context);
  const unit = findUnitColumn(columns, time);
  const others = columns.filter((column) => column !== time && column !== unit);
  const name = chooseNameColumn(others, time, context, columns);
  const ignored = others.filter((column) => column !== name).map(({ label }) => quote(label));
  if (ignored.length > 0) {
    context.notices.push(`The times come from ${quote(time.label)}. Ignored: ${someOf(ignored)}.`);
  }

  const rows = grid.headings ? body : withoutTotals(body, time.index, name?.index, context);
  const width = grid.separator === ',' ? headings.length || narrowest(rows) : Infinity;
  const nameOf = grid.headings ? String : textOf;
  const nextId = idMaker();
  const entries = rows.map((row): Entry => {
    const { cells, fault } = row;
    const line = lines?.[time.index] ?? row.line;
    const cell = cells[time.index] ?? '';
    return {
      id: nextId(line),
      line,
      name: name ? nameOf(cells[name.index] ?? '') : '',
      time: unit && isTime(cell) ? `${textOf(cell)} ${textOf(cells[unit.index])}` : cell,
      fault,
      ...rejoined(row, time.index, width, context),
    };
  });
  return {
    entries,
    layout: lines ? 'sideways' : 'table',
    columns: columns.map(({ index, label }) => ({ index, label })),
    timeColumn: time.index,
    nameColumn: name?.index,
    heading: time.heading,
  };
}
