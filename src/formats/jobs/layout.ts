import { isCounted } from './benchmark';
import {
  countsUp,
  doubt,
  filledCells,
  quote,
  SAMPLE_SIZE,
  textOf,
  type Context,
  type Grid,
  type GridRow,
} from './grid';
import { findHeader, hasTime, hasTimeHeading } from './header';
import { nameScore, timeScore } from './headings';
import type { Layout } from './reading';
import { isPlaceholder, isTime } from './timeText';

const MOST_SIDEWAYS_ROWS = 12;

function isSideways(rows: GridRow[]): boolean {
  const wide = rows.map(filledCells).filter((cells) => cells.length > 1);
  if (wide.length < 2 || wide.length > MOST_SIDEWAYS_ROWS) return false;
  const [top, second] = wide;
  if (
    !top.some(isTime) &&
    top.slice(1).some((cell) => timeScore(cell) > 1 && textOf(cell).length > 1)
  )
    return false;
  const isNamesRow = (cells: typeof top) => nameScore(cells[0]) > 0 && !/\d/.test(textOf(cells[0]));
  const timesRow = wide.find((cells) => timeScore(cells[0]) > 1 && cells.slice(1).some(isTime));
  if (timesRow && (wide.some(isNamesRow) || (timesRow.length > 2 && wide.length === 2)))
    return true;
  if (wide.length > 2) return false;
  if (top.length > 2 && (countsUp(top) || (isNamesRow(top) && countsUp(top.slice(1)))))
    return top.length === second.length && (!countsUp(top) || Number(top[0]) === 1);
  const mostlyTimes = second.filter(isTime).length > second.length / 2;
  return (
    !top.some(isTime) &&
    mostlyTimes &&
    (isNamesRow(top) ? top.length > 3 : isTime(second[0]) && timeScore(top[0]) < 2)
  );
}

/** Whether the values have no names beside them and no headings above. */
function isBare(rows: GridRow[], data: GridRow[]): boolean {
  const header = rows[findHeader(rows)];
  if (
    header &&
    (filledCells(header).length > 1 || data.every((row) => filledCells(row).length === 1))
  )
    return false;
  if (data.length === 1) {
    const cells = filledCells(data[0]);
    return (
      cells.every(isTime) ||
      (cells.filter(isTime).length > 1 &&
        !rows.some((row) => row !== data[0] && filledCells(row).length > 1))
    );
  }
  const isName = (cell: string | number) => !isTime(cell) && !isPlaceholder(textOf(cell));
  const named = data.filter((row) => row.cells.some((cell) => textOf(cell) && isName(cell)));
  return (
    data.length > 0 &&
    (named.length < data.length / 2 || (named.length === 1 && !isName(filledCells(named[0])[0])))
  );
}

function guessLayout(rows: GridRow[], context: Context): Layout {
  const data = rows.filter(hasTime);
  const bare = isBare(rows, data);
  const widths = data.map((row) => filledCells(row).length);
  const isWide = widths.some((width) => width > 1);
  if (bare) context.layouts.push('list');
  if (isWide && rows.length > 1) context.layouts.push('table');
  if (isWide && rows.length > 1 && rows.length <= MOST_SIDEWAYS_ROWS)
    context.layouts.push('sideways');

  if (isSideways(rows)) {
    if (bare && !rows.some(hasTimeHeading))
      context.notices.push('The first row counts up, and was read as job numbers.');
    return 'sideways';
  }
  if (!bare) return 'table';
  if (data.length === 1 || !isWide) return 'list';
  const isRectangle = widths.every((width) => width === widths[0]);
  const isNumbered = countsUp(data.map((row) => filledCells(row)[0]));
  if (isNumbered && (data.length > 2 ? widths[0] > 1 : isRectangle && widths[0] === 2))
    return 'table';
  const hasGaps = data.every(({ cells }) => cells.length === data[0].cells.length);
  if (!isRectangle && !hasGaps) return 'list';
  const cause = 'could all be times, or one job’s row in a table without headings';
  doubt(
    context,
    'layout',
    `Line ${data[0].line}: ${quote(filledCells(data[0]).join(' '))} ${cause}.`,
  );
  return 'list';
}

/** A layout with leading counts comes back as a list, which is what it is made from. */
export function chooseLayout(grid: Grid, context: Context): Layout {
  const chosen = context.choices.layout;
  const guess = guessLayout(grid.rows.slice(0, SAMPLE_SIZE), context);
  return isCounted(chosen) ? 'list' : (chosen ?? guess);
}
