import { strFromU8, strToU8, unzipSync, zipSync, type Unzipped } from 'fflate';
import { InputError } from '../../model/inputError';
import { checkFileSize } from './fileSize';
import { isFilled, type Cell, type GridRow } from './grid';

export interface Sheet {
  name: string;
  rows: GridRow[];
}

const DAY = 864e5;
const DAY_ZERO = Date.UTC(1899, 11, 30);
/** A date cell within this many days of day zero is a duration. */
const LONGEST_DURATION = 1000;
const MOST_CELLS = 20_000_000;

function unpack(bytes: Uint8Array): Unzipped {
  let size = 0;
  unzipSync(bytes, {
    filter({ originalSize }) {
      checkFileSize((size += originalSize), 'Unpacked, the workbook');
      return false;
    },
  });
  const parts = unzipSync(bytes, { filter: ({ name }) => /\.(xml|rels)$/.test(name) });
  if (!parts['xl/workbook.xml']) {
    throw new InputError('This is not an .xlsx workbook. Save the jobs as .xlsx or CSV.');
  }
  return parts;
}

/** The library fills in every cell up to the farthest value, so one stray cell can exhaust memory. */
function checkExtent(xml: string): void {
  let [rows, columns] = [0, 0];
  for (const [, letters, row] of xml.matchAll(
    /<(?:\w+:)?c [^<>]*?\br="([A-Z]+)(\d+)"[^<>]*(?<!\/)>/g,
  )) {
    rows = Math.max(rows, Number(row));
    columns = Math.max(
      columns,
      [...letters].reduce((sum, letter) => sum * 26 + parseInt(letter, 36) - 9, 0),
    );
  }
  if (rows * columns > MOST_CELLS) {
    throw new InputError('A sheet has values very far apart. Copy the jobs to a new workbook.');
  }
}

/** Keeps #DIV/0! and uncalculated formulas, which the library would blank, and puts durations on one calendar. */
function prepare(xml: string): string {
  checkExtent(xml);
  return xml
    .replace(/(<(?:\w+:)?c [^<>]*\bt=)"e"/g, '$1"str"')
    .replace(
      /<c [^<>]*?\b(r="\w+")[^<>]*><f>([^<]*)<\/f>(?:<v ?\/>|<v><\/v>)?<\/c>/g,
      '<c $1 t="str"><v>=$2</v></c>',
    )
    .replace(/(<(?:\w+:)?workbookPr [^<>]*)date1904="\w+"/, '$1');
}

function dateText(date: Date): string {
  const ms = Math.round((date.getTime() - DAY_ZERO) / 10) * 10;
  if (!(ms >= 0 && ms < LONGEST_DURATION * DAY)) return date.toJSON()?.slice(0, 10) ?? '#DATE!';
  const minutesAndSeconds = new Date(ms)
    .toISOString()
    .slice(13, 23)
    .replace(/(:00)?\.000$/, '');
  return Math.floor(ms / 36e5) + minutesAndSeconds;
}

function cellOf(value: unknown): Cell {
  if (value instanceof Date) return dateText(value);
  return typeof value === 'number' ? value : String(value ?? '');
}

export async function readWorkbook(bytes: Uint8Array): Promise<Sheet[]> {
  const { default: readXlsxFile } = await import('read-excel-file/universal');
  try {
    const parts = unpack(bytes);
    for (const [path, part] of Object.entries(parts)) {
      if (/^xl\/(workbook|worksheets\/[^/]+)\.xml$/.test(path))
        parts[path] = strToU8(prepare(strFromU8(part)));
    }
    // Stored rather than compressed, so the library has nothing to inflate and starts no workers.
    const archive = zipSync(parts, { level: 0 }).slice().buffer;
    const sheets = await readXlsxFile(archive, { trim: false });
    return sheets.map(({ sheet, data }) => ({
      name: sheet,
      rows: data.flatMap((values, index) => {
        const cells = values.map(cellOf);
        return cells.some(isFilled) ? { line: index + 1, cells } : [];
      }),
    }));
  } catch (error) {
    if (error instanceof InputError) throw error;
    throw new InputError('The workbook is damaged or cut off. Save it again, or as CSV.', {
      cause: error,
    });
  }
}
