import Papa from 'papaparse';
import { InputError } from '../../model/inputError';
import { checkRoughCount, isFilled, type Grid, type GridRow } from './grid';

const countBreaks = (cell: string) => (cell.includes('\n') ? cell.split('\n').length - 1 : 0);

/** Mends what people type and CSV forbids: a space before a quoted cell, or `"Big" cut`. */
export function mendQuotes(text: string, separator: string): string {
  if (!text.includes('"')) return text;
  const edge = `\\u${separator.charCodeAt(0).toString(16).padStart(4, '0')}\\n`;
  const quotedCell = new RegExp(`(?<![^${edge}]) *("[^"]*(?:""[^"]*){0,999}")([^${edge}]*)`, 'g');
  return text.replace(quotedCell, (_, quoted: string, rest: string) =>
    rest.trim() === '' || quoted.includes('\n')
      ? quoted + rest
      : `"${(quoted + rest).replaceAll('"', '""')}"`,
  );
}

/** Rows with their line numbers. `text` has "\n" for line ends. */
export function delimitedGrid(text: string, separator: string): Grid {
  const rows: GridRow[] = [];
  let line = 1;
  Papa.parse<string[]>(text, {
    delimiter: separator,
    newline: '\n',
    step({ data: cells, errors }) {
      checkRoughCount(cells.length);
      const breaks = cells.reduce((sum, cell) => sum + countBreaks(cell), 0);
      if (errors.length > 0) {
        throw new InputError(`Line ${line}: a quotation mark opens a cell and does not close it.`);
      }
      if (cells.some(isFilled)) checkRoughCount(rows.push({ line, cells }));
      line += 1 + breaks;
    },
  });
  return { rows, separator };
}

/** One line's cells, for guessing. Quoted text is kept whole. */
export function roughCells(line: string, separator: string): string[] {
  const start = mendQuotes(line.slice(0, 2000), separator);
  const cells = Papa.parse<string[]>(start, { delimiter: separator }).data[0] ?? [];
  return cells.map((cell) => cell.trim());
}
