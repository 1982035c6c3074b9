import Papa from 'papaparse';
import { InputError } from '../../model/inputError';
import { checkRoughCount, isFilled, type Grid, type GridRow } from './grid';

const countBreaks = (cell: string) => (cell.includes('\n') ? cell.split('\n').length - 1 : 0);

/** Rows with their line numbers. `text` has "\n" for line ends. */
export function delimitedGrid(text: string, separator: string): Grid {
  const rows: GridRow[] = [];
  let line = 1;
  Papa.parse<string[]>(text, {
    delimiter: separator,
    newline: '\n',
    step({ data: cells, errors }) {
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
  const cells = Papa.parse<string[]>(line.slice(0, 2000), { delimiter: separator }).data[0] ?? [];
  return cells.map((cell) => cell.trim());
}
