import { unguardFormula } from '../tables/formulaGuard';
import { SCHEDULE_HEADINGS } from '../tables/scheduleTable';
import { pCmaxGrid } from './benchmark';
import { checkIsPlainText } from './decode';
import { delimitedGrid, mendQuotes } from './delimited';
import { SAMPLE_SIZE, textOf, type Context, type Grid } from './grid';
import { jsonGrid } from './jsonGrid';
import { contentLines, joinLines, type Line } from './lines';
import { findSeparator } from './separator';
import { isTime } from './timeText';
import { typedGrid } from './typedText';

const SCHEDULE = new RegExp(`^"?${SCHEDULE_HEADINGS.join('"?([,;\\t])"?')}"?(\\1|[\\r\\n])`);

/** Our own export: line breaks inside names are kept, and formula guards come off. */
function scheduleGrid(text: string, separator: string): Grid {
  const unixText = text.replace(/("[^"]*")|\r\n?/g, (_, quoted?: string) => quoted ?? '\n');
  const grid = delimitedGrid(unixText, separator);
  for (const { cells } of grid.rows) cells[0] = unguardFormula(String(cells[0]));
  return grid;
}

/** Markdown's outer pipes frame the table and open no column. */
function pipeGrid(lines: Line[]): Grid {
  const rows = lines.map(({ line, text }) => {
    const cells = text
      .trim()
      .replace(/^\||(?<!\\)\|$/g, '')
      .split(/(?<!\\)\|/);
    const plain = (cell: string) =>
      cell
        .trim()
        .replace(/^(\*\*|`|")(.+)\1$/, '$2')
        .replace(/\\([!-/:-@[-`{-~])/g, '$1');
    return { line, cells: cells.map(plain) };
  });
  return { rows: rows.filter(({ cells }) => cells.some(textOf)), separator: '|' };
}

/** Three or more columns lined up with spaces, some of them text. */
function alignedGrid(lines: Line[]): Grid | null {
  const split = ({ line, text }: Line) => ({ line, cells: text.trim().split(/ {2,}/) });
  const data = lines
    .slice(0, SAMPLE_SIZE)
    .map(split)
    .filter(({ cells }) => cells.some(isTime));
  const width = data[0]?.cells.length;
  const isAligned = data.every(({ cells }) => cells.length === width && !cells.every(isTime));
  return data.length > 1 && width > 2 && isAligned ? { rows: lines.map(split) } : null;
}

/** Without the end-of-file mark of DOS, and without the fences around text copied from Markdown. */
function cleaned(source: string): string {
  const text = source.endsWith('\x1a') ? source.slice(0, -1) : source;
  return text.replace(/\r\r?\n|[\r\u2028\u2029]/g, '\n').replace(/^```\w* *$/gm, '');
}

export function textGrid(decoded: string, context: Context): Grid {
  const source = decoded.replace(/^\uFEFF+/, '');
  const ownSeparator = SCHEDULE.exec(source)?.[1];
  if (ownSeparator) return scheduleGrid(source, ownSeparator);

  checkIsPlainText(source);
  const text = cleaned(source);
  const json = jsonGrid(text, context);
  if (json) return json;

  const [declaration = '', declared] = /^"?sep=([^\n"])"?[,;]*(?=\n)/i.exec(text) ?? [];
  const lines = contentLines(text.slice(declaration.length), context);
  const benchmark = pCmaxGrid(lines, context);
  if (benchmark) return benchmark;

  const separator = declared ?? findSeparator(lines, context);
  if (separator === '|') return pipeGrid(lines);
  if (separator) return delimitedGrid(mendQuotes(joinLines(lines), separator), separator);
  return alignedGrid(lines) ?? typedGrid(lines, context);
}
