import { InputError } from '../../model/inputError';
import { formatCount, MAX_JOBS } from '../../model/limits';
import type { Ambiguity, Choices, Layout, Reading } from './reading';

/** Workbooks and JSON hold real numbers, which no decimal mark can change. */
export type Cell = string | number;

export interface GridRow {
  line: number;
  cells: Cell[];
  /** Why this row's time cannot be trusted. */
  fault?: string;
}

/** Every kind of source becomes a grid before any job is looked for. It has no empty rows. */
export interface Grid {
  rows: GridRow[];
  /** The separator, where the source is delimited text. */
  separator?: string;
  /** Where the source itself says how it is laid out. */
  layout?: Layout;
  /** Where the source itself says what its columns are; every row is then a job. */
  headings?: string[];
}

/** One job as found, before its time is read. */
export interface Entry {
  id: string;
  line: number;
  name: string;
  time: Cell;
  fault?: string;
}

export interface Found {
  entries: Entry[];
  layout: Layout;
  columns?: Reading['columns'];
  timeColumn?: number;
  nameColumn?: number;
  /** The heading over the times, which may name their unit. */
  heading?: string;
}

/** What one reading is asked for, and what it has to say so far. */
export interface Context {
  choices: Choices;
  notices: string[];
  ambiguities: Ambiguity[];
  /** Layouts on offer besides the one in force. */
  layouts: Layout[];
  machines?: number;
}

export function newContext(choices: Choices): Context {
  return { choices, notices: [], ambiguities: [], layouts: [] };
}

/** Records a guess, unless the user has already made that choice. */
export function doubt(context: Context, choice: Ambiguity['choice'], message: string): void {
  if (context.choices[choice] === undefined) context.ambiguities.push({ choice, message });
}

export const textOf = (cell: Cell | undefined): string => String(cell ?? '').trim();
export const isFilled = (cell: Cell | undefined): boolean =>
  typeof cell === 'number' || textOf(cell) !== '';
export const filledCells = (row: GridRow): Cell[] => row.cells.filter(isFilled);
export const widthOf = (rows: GridRow[]): number =>
  rows.reduce((width, row) => Math.max(width, row.cells.length), 0);

/** Guesses look at this many rows, which keeps them quick on any file. */
export const SAMPLE_SIZE = 200;
export const MOST_COLUMNS = 1000;

export function quote(cell: Cell): string {
  const text = textOf(cell);
  return `“${text.length > 40 ? `${text.slice(0, 39)}…` : text}”`;
}

/** "a, b, c, d, e and 7 more" */
export function someOf(items: string[]): string {
  const shown = items.slice(0, 5).join(', ');
  return items.length > 5 ? `${shown} and ${formatCount(items.length - 5)} more` : shown;
}

export function noteLeftOut(context: Context, what: string, rows: GridRow[]): void {
  if (rows.length === 0) return;
  const places = rows.map((row) => `line ${row.line} (${quote(filledCells(row).join(' '))})`);
  context.notices.push(`Left out as ${what}: ${someOf(places)}.`);
}

/** Stops early on a source that is far too long. The slack is for titles, comments and totals. */
export function checkRoughCount(count: number): void {
  if (count > 2 * MAX_JOBS) {
    throw new InputError(`The list is too long: the limit is ${formatCount(MAX_JOBS)} jobs.`);
  }
}

/** Whether the cells are consecutive whole numbers, as row numbers and ids are. */
export function countsUp(cells: (Cell | undefined)[]): boolean {
  const first = Number(textOf(cells[0]));
  const isNext = (cell: Cell | undefined, index: number) =>
    /^\d+$/.test(textOf(cell)) && Number(cell) === first + index;
  return cells.length > 1 && cells.every(isNext);
}

export const noJobs = (): InputError => new InputError('There are no jobs in this list.');

/** Ids made of the line and the place on it, so that they outlast most changes of choice. */
export function idMaker(): (line: number) => string {
  const counts = new Map<number, number>();
  return (line) => {
    const place = (counts.get(line) ?? 0) + 1;
    counts.set(line, place);
    return `${line}.${place}`;
  };
}
