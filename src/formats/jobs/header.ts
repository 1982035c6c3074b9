import {
  filledCells,
  isFilled,
  noteLeftOut,
  quote,
  SAMPLE_SIZE,
  textOf,
  type Cell,
  type Context,
  type Grid,
  type GridRow,
} from './grid';
import { nameScore, timeScore } from './headings';
import { isPlaceholder, isTime } from './timeText';
import { unitNamed } from './units';

export const hasTime = (row: GridRow): boolean => row.cells.some(isTime);
export const hasTimeHeading = (row: GridRow): boolean =>
  row.cells.some((cell) => timeScore(cell) > 1);

/** "Cut, about 7" and "Cut, tbd" are bad rows rather than headings. */
function mayBeHeader(row: GridRow): boolean {
  const isBadTime = (cell: Cell, at: number) =>
    isPlaceholder(textOf(cell)) || (at > 0 && /(^| )\d/.test(textOf(cell)));
  return !hasTime(row) && (hasTimeHeading(row) || !row.cells.some(isBadTime));
}

/** A second heading row, such as "-, min". */
function isUnits(row: GridRow): boolean {
  const cells = filledCells(row)
    .map(textOf)
    .filter((text) => !/^[[(]?[-–—][)\]]?$/.test(text));
  return cells.length > 0 && cells.every(unitNamed);
}

/** Headings for both the names and the times, as in "Job, Time". */
function namesBoth(row: GridRow): boolean {
  const isForNames = (cell: Cell) =>
    nameScore(cell) > 0 && timeScore(cell) < 2 && !/\d/.test(textOf(cell));
  return mayBeHeader(row) && hasTimeHeading(row) && row.cells.some(isForNames);
}

/** The index of the heading row, or −1. */
export function findHeader(allRows: GridRow[]): number {
  const rows = allRows.slice(0, SAMPLE_SIZE);
  const firstData = rows.findIndex(hasTime);
  const above = firstData < 0 ? rows : rows.slice(0, firstData);
  const nearest = above.findLastIndex(namesBoth);
  if (nearest >= 0) return nearest;
  // Headings that are unmistakable may follow a preamble that holds numbers, such as "Week,12".
  const later = rows.slice(0, 20).findIndex(namesBoth);
  if (later >= 0 && rows.slice(later).some(hasTime) && !above.some(hasTimeHeading)) return later;

  const width = firstData < 0 ? 1 : Math.min(2, filledCells(rows[firstData]).length);
  const coversTimes = (row: GridRow) =>
    firstData < 0 ||
    rows[firstData].cells.some((cell, at) => isTime(cell) && isFilled(row.cells[at]));
  const fits = (row: GridRow) =>
    mayBeHeader(row) &&
    coversTimes(row) &&
    (filledCells(row).length >= width || !isFilled(row.cells[0]));

  const headed = above.findLastIndex((row) => fits(row) && hasTimeHeading(row) && !isUnits(row));
  if (headed >= 0) return headed;
  return firstData < 0 ? -1 : above.findLastIndex(fits);
}

/** Parts the rows into titles, headings and data, and tells of what is not data. */
export function splitHeader(
  { rows, separator }: Grid,
  context: Context,
): { headings: string[]; body: GridRow[] } {
  const at = findHeader(rows);
  if (at < 0) {
    // "Cut," lacks a time, whereas a title has no second cell at all.
    const isTitle = (row: GridRow) =>
      !hasTime(row) &&
      filledCells(row).length === 1 &&
      !isPlaceholder(textOf(filledCells(row)[0])) &&
      (!separator || row.cells.length === 1 || rows[rows.indexOf(row) + 1]?.line > row.line + 1);
    const start = Math.max(
      0,
      rows.slice(0, SAMPLE_SIZE).findIndex((row) => !isTitle(row)),
    );
    noteLeftOut(context, 'a title', rows.slice(0, start));
    return { headings: [], body: rows.slice(start) };
  }

  noteLeftOut(context, 'a title', rows.slice(0, at));
  const header = rows[at];
  let headings = header.cells.map(textOf);
  let body = rows.slice(at + 1);
  if (!header.cells.some((cell) => nameScore(cell) > 0 || timeScore(cell) > 2)) {
    context.notices.push(
      `Line ${header.line} (${quote(filledCells(header).join(' '))}) was read as headings.`,
    );
  }
  const [below] = body;
  if (below && isUnits(below)) {
    headings = headings.map((heading, column) =>
      `${heading} ${textOf(below.cells[column])}`.trim(),
    );
    body = body.slice(1);
  }
  const isRepeat = (row: GridRow) =>
    header.cells.every((cell, column) => textOf(cell) === textOf(row.cells[column]));
  noteLeftOut(context, 'repeated headings', body.filter(isRepeat));
  return { headings, body: body.filter((row) => !isRepeat(row)) };
}
