import { InputError } from '../../model/inputError';
import { checkJobCount } from '../../model/limits';
import { decode, startsWith } from './decode';
import { checkFileSize } from './fileSize';
import { findEntries } from './findEntries';
import {
  checkRoughCount,
  doubt,
  newContext,
  noJobs,
  quote,
  someOf,
  type Context,
  type Grid,
} from './grid';
import { timeScore } from './headings';
import { joinLines } from './lines';
import { LAYOUTS, type Choices, type Layout, type Reading } from './reading';
import { isSchedule } from './tableEntries';
import { textGrid } from './textGrid';
import { readTimes } from './times';
import { readWorkbook, type Sheet } from './workbook';

function readGrid(grid: Grid, context: Context): Reading {
  checkRoughCount(grid.rows.length);
  const {
    entries,
    layout,
    columns = [],
    timeColumn,
    nameColumn,
    heading,
  } = findEntries(grid, context);
  if (entries.length === 0) throw noJobs();
  checkJobCount(entries.length);
  const { rows, decimalMark } = readTimes(entries, { heading, separator: grid.separator }, context);
  const offered = [...context.layouts, layout];
  return {
    jobs: rows.flatMap(({ name, time }) => (time === undefined ? [] : { name, time })),
    named: entries.some(({ name }) => name !== ''),
    rows,
    ...(context.machines !== undefined && { machines: context.machines }),
    notices: context.notices,
    ambiguities: context.ambiguities,
    sheets: [],
    columns,
    layouts: (Object.keys(LAYOUTS) as Layout[]).filter((each) => offered.includes(each)),
    used: { timeColumn, nameColumn: nameColumn ?? null, decimalMark, layout },
  };
}

function readSheet({ rows }: Sheet, context: Context): Reading {
  // A CSV file opened with the wrong separator has each whole line in column A.
  const isText = rows.every(
    ({ cells }) => cells.length === 1 && typeof cells[0] === 'string' && !cells[0].includes('\n'),
  );
  if (!isText) return readGrid({ rows }, context);
  const lines = rows.map(({ line, cells }) => ({ line, text: String(cells[0]) }));
  return readGrid(textGrid(joinLines(lines), context), context);
}

/** How much a sheet looks like a job list, from 3 for our own schedule down to 0. */
function sheetScore({ name, rows }: Sheet): number {
  if (isSchedule(rows)) return 3;
  try {
    const { jobs, columns, used } = readSheet({ name, rows: rows.slice(0, 50) }, newContext({}));
    const heading = columns.find(({ index }) => index === used.timeColumn)?.label;
    return jobs.length === 0 ? 0 : timeScore(heading) > 1 ? 2 : 1;
  } catch (error) {
    if (error instanceof InputError) return 0;
    throw error;
  }
}

function chooseSheet(sheets: Sheet[], context: Context): Sheet {
  const chosen = context.choices.sheet;
  if (chosen !== undefined) {
    const sheet =
      sheets.find(({ name }) => name.toLowerCase() === chosen.toLowerCase()) ??
      sheets[Number(chosen) - 1];
    if (sheet) return sheet;
    throw new InputError(
      `There is no sheet ${quote(chosen)}. The sheets are ${someOf(sheets.map(({ name }) => quote(name)))}.`,
    );
  }
  const filled = sheets.filter(({ rows }) => rows.length > 0);
  if (filled.length === 0) throw noJobs();
  const scores = filled.map(sheetScore);
  const top = Math.max(...scores);
  const [first, second] = filled.filter((_, at) => scores[at] === top);
  if (second && top > 0) {
    doubt(
      context,
      'sheet',
      `The sheets ${quote(first.name)} and ${quote(second.name)} both look like job lists.`,
    );
  }
  const others = filled.filter((sheet) => sheet !== first).map(({ name }) => quote(name));
  if (others.length > 0)
    context.notices.push(
      `The jobs come from the sheet ${quote(first.name)}. Ignored: ${someOf(others)}.`,
    );
  return first;
}

/**
 * Reads a job list of any kind, told from its content. A fault in one row is reported in that
 * row; a fault of the whole source throws InputError.
 */
export async function readJobs(
  source: string | Uint8Array,
  choices: Choices = {},
): Promise<Reading> {
  checkFileSize(source.length);
  const context = newContext(choices);
  if (typeof source === 'string' || !(startsWith(source, 0x50, 0x4b) && source[2] < 9)) {
    const text = typeof source === 'string' ? source : decode(source, context);
    return readGrid(textGrid(text, context), context);
  }
  const sheets = await readWorkbook(source);
  const sheet = chooseSheet(sheets, context);
  const reading = readSheet(sheet, context);
  return {
    ...reading,
    sheets: sheets.map(({ name }) => name),
    used: { ...reading.used, sheet: sheet.name },
  };
}
