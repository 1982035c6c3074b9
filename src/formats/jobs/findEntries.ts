import { InputError } from '../../model/inputError';
import { SCHEDULE_HEADINGS } from '../tables/scheduleTable';
import { withoutCounts } from './benchmark';
import { chooseNameColumn, chooseTimeColumn, columnsOf, findUnitColumn } from './columns';
import {
  checkRoughCount,
  filledCells,
  isFilled,
  noteLeftOut,
  quote,
  someOf,
  textOf,
  widthOf,
  type Context,
  type Entry,
  type Grid,
  type GridRow,
} from './grid';
import { hasTime, splitHeader } from './header';
import { isTotalLabel } from './headings';
import { chooseLayout } from './layout';
import type { Layout, Reading } from './reading';
import { isPlaceholder, isTime } from './timeText';
import { noteKeptTotal, withoutTotals } from './totals';

export interface Found {
  entries: Entry[];
  layout: Layout;
  columns?: Reading['columns'];
  timeColumn?: number;
  nameColumn?: number;
  /** The heading over the times, which may name their unit. */
  heading?: string;
}

export const isSchedule = (rows: GridRow[]): boolean =>
  SCHEDULE_HEADINGS.every((heading, at) => rows[0]?.cells[at] === heading);

export const noJobs = (): InputError => new InputError('There are no jobs in this list.');

/** Ids made of the line and the place on it, so that they outlast most changes of choice. */
function idMaker(): (line: number) => string {
  const counts = new Map<number, number>();
  return (line) => {
    const place = (counts.get(line) ?? 0) + 1;
    counts.set(line, place);
    return `${line}.${place}`;
  };
}

function listEntries(rows: GridRow[], keepBlanks: boolean): Entry[] {
  const nextId = idMaker();
  checkRoughCount(rows.reduce((count, row) => count + filledCells(row).length, 0));
  return rows.flatMap((row) =>
    (keepBlanks ? row.cells : filledCells(row)).map((time) => ({
      id: nextId(row.line),
      line: row.line,
      name: '',
      time,
      fault: row.fault,
    })),
  );
}

function fromList({ rows }: Grid, context: Context): Found {
  const isValue = (cell: string | number) => isTime(cell) || isPlaceholder(textOf(cell));
  const isData = (row: GridRow) => row.cells.some(isValue);
  // "Week 12" above a row of values is a title as well.
  const isTitle = (row: GridRow, at: number) =>
    !isData(row) ||
    (!isValue(filledCells(row)[0]) && filledCells(row).length === 2 && at < rows.length - 1);
  const start = Math.max(
    0,
    rows.findIndex((row, at) => !isTitle(row, at)),
  );
  noteLeftOut(context, 'a title', rows.slice(0, start));
  const isTotal = (row: GridRow) => isTotalLabel(filledCells(row)[0] ?? '');
  noteLeftOut(context, 'a total', rows.slice(start).filter(isTotal));

  const values = listEntries(
    rows.slice(start).filter((row) => !isTotal(row)),
    false,
  );
  const label = values.length > 1 && !isValue(values[0].time) ? values.shift() : undefined;
  if (label) noteLeftOut(context, 'a label', [{ line: label.line, cells: [label.time] }]);
  return { ...withoutCounts(values, context), heading: label && textOf(label.time) };
}

/** In a comma-separated row that is too long, "7,5" may have fallen into two cells. */
function splitNumber({ cells }: GridRow, time: number, width: number): string | null {
  const next = textOf(cells[time + 1]);
  const isTooLong = cells.slice(width).some(isFilled);
  return isTooLong && isTime(cells[time]) && isTime(next) ? `${textOf(cells[time])},${next}` : null;
}

/** `lines` gives each column's line in the source, where the table was turned on its side. */
function fromTable(grid: Grid, context: Context, lines?: number[]): Found {
  const own = !lines && isSchedule(grid.rows);
  const { headings, body } = grid.headings
    ? { headings: grid.headings, body: grid.rows }
    : own
      ? { headings: grid.rows[0].cells.map(textOf), body: grid.rows.slice(1) }
      : splitHeader(grid, context);
  const columns = columnsOf(headings, body, lines ? 'Row' : 'Column');
  if (body.length === 0 || columns.length === 0) throw noJobs();

  const sure = own && context.choices.timeColumn === undefined;
  const time = sure ? columns[1] : chooseTimeColumn(columns, lines?.[0] ?? body[0].line, context);
  const unit = findUnitColumn(columns, time);
  const others = columns.filter((column) => column !== time && column !== unit);
  const name =
    sure && context.choices.nameColumn === undefined
      ? columns[0]
      : chooseNameColumn(others, time, context, columns);
  const ignored = others.filter((column) => column !== name).map(({ label }) => quote(label));
  if (ignored.length > 0) {
    context.notices.push(`The times come from ${quote(time.label)}. Ignored: ${someOf(ignored)}.`);
  }

  const verbatim = own || grid.headings !== undefined;
  const rows = verbatim ? body : withoutTotals(body, time.index, name?.index, context);
  if (own)
    noteKeptTotal(
      body.slice(-1).find(({ cells }) => isTotalLabel(cells[0]) && !cells.slice(2).some(isFilled)),
      context,
    );
  const width =
    headings.length ||
    rows.filter(hasTime).reduce((least, row) => Math.min(least, row.cells.length), Infinity);
  const nextId = idMaker();
  const entries = rows.map((row): Entry => {
    const line = lines?.[time.index] ?? row.line;
    const nameCell = name ? (row.cells[name.index] ?? '') : '';
    const entry = {
      id: nextId(line),
      line,
      name: verbatim ? String(nameCell) : textOf(nameCell),
      time: row.cells[time.index] ?? '',
      fault: row.fault,
    };
    const joined = grid.separator === ',' && splitNumber(row, time.index, width);
    if (joined) {
      entry.time = joined;
      if (context.choices.decimalMark !== ',')
        entry.fault = `The row has a cell too many: if ${quote(joined)} is one number, write it without the comma.`;
    } else if (unit && isTime(entry.time))
      entry.time = `${textOf(entry.time)} ${textOf(row.cells[unit.index])}`;
    return entry;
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

function fromSideways({ rows: allRows }: Grid, context: Context): Found {
  const isWide = (row: GridRow) => filledCells(row).length > 1;
  const rows = allRows.filter(isWide);
  noteLeftOut(
    context,
    'a title',
    allRows.filter((row) => !isWide(row)),
  );
  const width = widthOf(rows);
  checkRoughCount(Math.max(width, (width * rows.length) / 20));
  context.notices.push('The table runs sideways: each column was read as a job.');
  const turned = Array.from({ length: width }, (_, column) => ({
    line: rows[0].line,
    cells: rows.map(({ cells }) => cells[column] ?? ''),
  })).filter(({ cells }) => cells.some(isFilled));
  return fromTable(
    { rows: turned },
    context,
    rows.map(({ line }) => line),
  );
}

/** Finds each job's name and time text in a grid. */
export function findEntries(grid: Grid, context: Context): Found {
  if (grid.rows.length === 0) throw noJobs();
  if (grid.layout === 'list') return { entries: listEntries(grid.rows, true), layout: 'list' };
  if (grid.headings || isSchedule(grid.rows)) return fromTable(grid, context);
  const layout = chooseLayout(grid, context);
  if (layout === 'list') return fromList(grid, context);
  return layout === 'sideways' ? fromSideways(grid, context) : fromTable(grid, context);
}
