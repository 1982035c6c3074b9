import { isCounted } from './benchmark';
import {
  countsUp,
  doubt,
  filledCells,
  isFilled,
  MOST_COLUMNS,
  quote,
  SAMPLE_SIZE,
  textOf,
  type Cell,
  type Context,
  type Grid,
  type GridRow,
} from './grid';
import { findHeader, hasTime, hasTimeHeading } from './header';
import { nameScore, timeScore } from './headings';
import type { Layout } from './reading';
import { isPlaceholder, isTime } from './timeText';

const MOST_SIDEWAYS_ROWS = 12;

const isName = (cell: Cell) => !isTime(cell) && !isPlaceholder(textOf(cell));
const isNamesRow = ([label]: Cell[]) => nameScore(label) > 0 && !/\d/.test(textOf(label));

/** A single letter does not count: in "A, B, … P" it is a job. */
const isHeadingRow = (cells: Cell[]) =>
  !cells.some(isTime) &&
  cells.slice(1).some((cell) => timeScore(cell) > 1 && textOf(cell).length > 1);

function isSideways(rows: GridRow[]): boolean {
  const wide = rows.map(filledCells).filter((cells) => cells.length > 1);
  if (wide.length < 2 || wide.length > MOST_SIDEWAYS_ROWS || wide.some(isHeadingRow)) return false;
  const timesRow = wide.find((cells) => timeScore(cells[0]) > 1 && cells.slice(1).some(isTime));
  if (timesRow) {
    // "Order, 5" above "Load, 7" is two jobs, so weak headings need real names beside them.
    const isSure = timesRow.length > 2 && timeScore(timesRow[0]) > 2;
    const holdsNames = (cells: Cell[]) =>
      isSure || !cells.some(isTime) || (isNamesRow(cells) && countsUp(cells.slice(1)));
    if (
      wide.some(
        (cells) =>
          cells !== timesRow && (isNamesRow(cells) || wide.length === 2) && holdsNames(cells),
      )
    )
      return true;
  }
  if (wide.length > 2) return false;

  const [top, second] = wide;
  const isNumbered = isNamesRow(top)
    ? countsUp(top.slice(1))
    : countsUp(top) && Number(top[0]) === 1;
  if (top.length > 2 && isNumbered) return top.length === second.length;
  if (top.some(isTime) || second.filter(isTime).length <= second.length / 2) return false;
  return isNamesRow(top) ? top.length > 3 : isTime(second[0]) && timeScore(top[0]) < 2;
}

/** Whether the values have no names beside them and no headings above. */
function isBare(rows: GridRow[], data: Cell[][]): boolean {
  const header = rows[findHeader(rows)];
  if (header && (filledCells(header).length > 1 || data.every((cells) => cells.length === 1)))
    return false;
  if (data.length === 1) {
    const isAlone = rows.filter((row) => filledCells(row).length > 1).length === 1;
    return data[0].every(isTime) || (isAlone && data[0].filter(isTime).length > 1);
  }
  const named = data.filter((cells) => cells.some(isName));
  if (named.length < data.length / 2) return true;
  // Of two lines, one may have a title's number or a slip among its values.
  return named.length === 1 && (!isName(named[0][0]) || data[0].length !== data[1].length);
}

function guessLayout(rows: GridRow[], context: Context): Layout {
  const data = rows.filter(hasTime);
  const bare = isBare(rows, data.map(filledCells));
  const widths = data.map((row) => filledCells(row).length);
  const isWide = widths.some((width) => width > 1);
  if (bare) context.layouts.push('list');
  if (isWide && rows.length > 1) context.layouts.push('table');
  if (isWide && rows.length > 1 && rows.length <= MOST_SIDEWAYS_ROWS)
    context.layouts.push('sideways');

  if (isSideways(rows)) {
    if (bare && !context.choices.layout && !rows.some(hasTimeHeading))
      context.notices.push('The first row counts up, and was read as job numbers.');
    return 'sideways';
  }
  if (!bare) return 'table';
  if (data.length === 1 || !isWide) return 'list';
  const isRectangle = widths.every((width) => width === widths[0]);
  const isNumbered = countsUp(data.map((row) => filledCells(row)[0]));
  if (isNumbered && (data.length > 2 ? widths[0] > 1 : isRectangle && widths[0] === 2)) {
    if (!context.choices.layout)
      context.notices.push('The first column counts up, and was read as job numbers.');
    return 'table';
  }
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
  const corner = grid.rows
    .slice(0, SAMPLE_SIZE)
    .map(({ line, cells }) => ({ line, cells: cells.slice(0, MOST_COLUMNS) }));
  const guess = guessLayout(
    corner.filter((row) => row.cells.some(isFilled)),
    context,
  );
  return isCounted(chosen) ? 'list' : (chosen ?? guess);
}
