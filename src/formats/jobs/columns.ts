import { InputError } from '../../model/inputError';
import {
  countsUp,
  doubt,
  isFilled,
  MOST_COLUMNS,
  quote,
  SAMPLE_SIZE,
  someOf,
  textOf,
  widthOf,
  type Cell,
  type Context,
  type GridRow,
} from './grid';
import { isTotalLabel, nameScore, timeScore } from './headings';
import type { ColumnChoice } from './reading';
import { isTime } from './timeText';
import { unitNamed } from './units';

export interface Column {
  index: number;
  heading: string;
  label: string;
  /** Its filled cells among the first rows. */
  sample: Cell[];
  numeric: boolean;
}

/** The columns that hold anything. */
export function columnsOf(headings: string[], body: GridRow[], noun: string): Column[] {
  const width = Math.max(headings.length, widthOf(body));
  const used = new Set(headings.flatMap((heading, index) => (heading ? index : [])));
  for (const { cells } of body) {
    for (const [index, cell] of cells.entries()) if (isFilled(cell)) used.add(index);
  }
  if (used.size > MOST_COLUMNS)
    throw new InputError(`The table has more than ${MOST_COLUMNS} columns.`);
  const rows = body.slice(0, SAMPLE_SIZE).filter((row) => !row.cells.some(isTotalLabel));
  return Array.from({ length: width }, (_, index) => index)
    .filter((index) => used.has(index))
    .map((index) => {
      const heading = headings[index] ?? '';
      const sample = rows.map((row) => row.cells[index]).filter(isFilled);
      const times = sample.filter(isTime).length;
      return {
        index,
        heading,
        label: heading || `${noun} ${index + 1}`,
        sample,
        numeric: times > 0 && times >= sample.length / 2,
      };
    });
}

function chosenColumn(columns: Column[], choice: ColumnChoice): Column {
  const typed = String(choice).trim().toLowerCase();
  const found =
    typeof choice === 'number'
      ? columns.find(({ index }) => index === choice)
      : (columns.find(({ label }) => label.toLowerCase() === typed) ??
        columns.find(({ index }) => String(index + 1) === typed));
  if (found) return found;
  const offer = someOf(columns.map(({ label }) => quote(label)));
  throw new InputError(
    `There is no column ${quote(typeof choice === 'number' ? choice + 1 : choice)}. The columns are ${offer}.`,
  );
}

function best(columns: Column[], score: (column: Column) => number): Column[] {
  const top = Math.max(...columns.map(score));
  return columns.filter((column) => score(column) === top);
}

export function chooseTimeColumn(columns: Column[], line: number, context: Context): Column {
  const { timeColumn, nameColumn } = context.choices;
  if (timeColumn !== undefined) return chosenColumn(columns, timeColumn);
  const names =
    nameColumn === undefined || nameColumn === null ? null : chosenColumn(columns, nameColumn);
  const isCandidate = (column: Column) =>
    column.numeric ||
    timeScore(column.heading) > 2 ||
    (timeScore(column.heading) > 1 && column.sample.some(isTime));
  const candidates = columns.filter((column) => column !== names && isCandidate(column));
  if (candidates.length === 0)
    return columns.find(({ sample }) => sample.some(isTime)) ?? columns[columns.length - 1];

  const [first, second] = best(candidates, (column) => {
    const score = timeScore(column.heading);
    const isRowNumber = score === 0 && column === columns[0] && countsUp(column.sample);
    return isRowNumber ? -2 : score + (column.numeric ? 0.5 : 0);
  });
  const describe = ({ label, sample }: Column) => `${quote(label)} (${textOf(sample[0])})`;
  if (second) {
    doubt(
      context,
      'timeColumn',
      `Line ${line}: the time could be in ${describe(first)} or in ${describe(second)}.`,
    );
  } else if (timeScore(first.heading) < 0 && columns.length > 1) {
    doubt(
      context,
      'timeColumn',
      `Line ${line}: no heading names a processing time; the nearest is ${describe(first)}.`,
    );
  }
  return first;
}

/** A column of "min" and "h" beside the times. */
export function findUnitColumn(columns: Column[], time: Column): Column | undefined {
  const isUnit = (cell: Cell) => unitNamed(textOf(cell));
  return columns.find(({ index, heading, sample }) =>
    /^((time|duration)[ _]?)?(units?|einheit|unité|unidad)$/i.test(heading)
      ? sample.some(isUnit)
      : index === time.index + 1 &&
        index > 1 &&
        !heading &&
        sample.length > 0 &&
        sample.every(isUnit),
  );
}

export function chooseNameColumn(
  others: Column[],
  time: Column,
  context: Context,
  all: Column[],
): Column | undefined {
  const { nameColumn } = context.choices;
  if (nameColumn !== undefined)
    return nameColumn === null ? undefined : chosenColumn(all, nameColumn);
  const score = ({ heading, numeric, sample, index }: Column) => {
    const byHeading = nameScore(heading);
    if (sample.length === 0) return byHeading / 10;
    if (!numeric)
      return byHeading > 1 ? 2 + byHeading : timeScore(heading) === 0 || byHeading ? 2 : 0;
    return byHeading > 1 ? 3 : byHeading || (index < time.index && countsUp(sample)) ? 1 : 0;
  };
  return best(others, score).find((column) => score(column) > 0);
}
