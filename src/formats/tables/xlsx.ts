import type { Cell } from 'write-excel-file/universal';
import { isBlank, type Table, type TableCell } from './table';

export interface NamedTable {
  name: string;
  table: Table;
}

const LONGEST_SHEET_NAME = 31;
const coded = (character: string) =>
  `_x${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}_`;

/** Uses the format's _xHHHH_ escape for what XML would drop or change. */
function cellText(text: string): string {
  // The library keeps its strings in a plain object, where "constructor" is already taken.
  if (text in Object.prototype) return coded(text) + text.slice(1);
  return text.replace(/_(?=x[\da-f]{4})|[^\P{Cc}\t\n]|[\ufdd0-\ufdef\ufffd-\uffff]/giu, coded);
}

function cellOf(cell: TableCell): Cell {
  if (isBlank(cell) || cell === '') return null;
  // The text format keeps "=1+1" and "007" as text even after someone edits the cell.
  return typeof cell === 'number' ? cell : { value: cellText(cell), type: String, format: '@' };
}

function columnWidths({ header, rows }: Table): { width: number }[] {
  return header.map((heading, at) => {
    const lengths = rows.slice(0, 200).map((row) => String(row[at] ?? '').length);
    return { width: Math.min(40, Math.max(6, heading.length, ...lengths) + 2) };
  });
}

/** Names that Excel accepts: short, distinct and free of its reserved characters. */
function sheetNames(sheets: readonly NamedTable[]): string[] {
  const taken = new Set(['history']);
  return sheets.map(({ name }) => {
    const base = name.replace(/[[\]/\\:*?'\p{Cc}]/gu, ' ').trim() || 'Sheet';
    let candidate = base.slice(0, LONGEST_SHEET_NAME);
    for (let copy = 2; taken.has(candidate.toLowerCase()); copy++) {
      candidate = `${base.slice(0, LONGEST_SHEET_NAME - 4)} ${copy}`;
    }
    taken.add(candidate.toLowerCase());
    return candidate;
  });
}

export async function toXlsx(
  content: Table | readonly NamedTable[],
): Promise<Uint8Array<ArrayBuffer>> {
  const { default: writeXlsxFile } = await import('write-excel-file/universal');
  const sheets = 'header' in content ? [{ name: 'Sheet1', table: content }] : content;
  const names = sheetNames(sheets);
  const workbook = writeXlsxFile(
    sheets.map(({ table }, index) => ({
      sheet: names[index],
      stickyRowsCount: 1,
      columns: columnWidths(table),
      data: [
        table.header.map((heading): Cell => ({ value: cellText(heading), fontWeight: 'bold' })),
        ...table.rows.map((row) => row.map(cellOf)),
      ],
    })),
  );
  return new Uint8Array(await (await workbook.toBlob()).arrayBuffer());
}
