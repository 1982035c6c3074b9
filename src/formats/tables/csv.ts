import Papa from 'papaparse';
import { guardFormula } from './formulaGuard';
import { isBlank, type Table, type TableCell } from './table';

function field(cell: TableCell): string | number {
  if (isBlank(cell)) return '';
  return typeof cell === 'string' ? guardFormula(cell) : cell;
}

/** Starts with a byte-order mark, without which Excel takes UTF-8 for a legacy code page. */
export function toCsv({ header, rows }: Table): string {
  const records = [header, ...rows].map((row) => row.map(field));
  // Where Excel splits on semicolons or tabs, only quotes keep "a;=1+1" in one cell.
  const quotes = (value: unknown) => typeof value === 'string' && /[;\t]/.test(value);
  return `\uFEFF${Papa.unparse(records, { quotes })}\r\n`;
}
