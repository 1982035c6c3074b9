import { withoutCounts } from './benchmark';
import {
  checkRoughCount,
  filledCells,
  idMaker,
  isFilled,
  noJobs,
  noteLeftOut,
  textOf,
  widthOf,
  type Cell,
  type Context,
  type Entry,
  type Found,
  type Grid,
  type GridRow,
} from './grid';
import { isTotalLabel } from './headings';
import { chooseLayout } from './layout';
import { fromSchedule, fromTable, isSchedule } from './tableEntries';
import { isPlaceholder, isTime } from './timeText';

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
  const isValue = (cell: Cell) => isTime(cell) || isPlaceholder(textOf(cell));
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
  if (grid.headings) return fromTable(grid, context);
  if (isSchedule(grid.rows)) return fromSchedule(grid, context);
  const layout = chooseLayout(grid, context);
  if (layout === 'list') return fromList(grid, context);
  return layout === 'sideways' ? fromSideways(grid, context) : fromTable(grid, context);
}
