import { roughCells } from './delimited';
import { countsUp, doubt, quote, SAMPLE_SIZE, type Context } from './grid';
import { timeScore } from './headings';
import type { Line } from './lines';
import { isGrouped, isNumber, isTime } from './timeText';
import { unitNamed } from './units';

const hasDigit = ({ text }: Line) => /\d/.test(text);

function separates(separator: string, lines: Line[]): boolean {
  const rows = lines.map(({ text }) => roughCells(text, separator)).filter((row) => row.length > 1);
  const withTimes = rows.filter((row) => row.some(isTime)).length;
  const headed = rows.some((row) => row.filter(Boolean)[1] && row.some((c) => timeScore(c) > 1));
  if (withTimes === 0) return headed && lines.length === rows.length && separator !== ';';
  return headed || withTimes >= lines.filter(hasDigit).length / 2;
}

/** The end of a line like "Cut 7,5" or "7,5", where the only comma may be part of a number. */
function numberWithComma(text: string): string | null {
  const digits = /(?:^|[\s:=(])(-?\d[\d.,]*) ?\p{L}*\)?$/u.exec(text.trim().slice(-80))?.[1];
  const isOnlyPlace = digits?.includes(',') && !text.replace(digits, '').includes(',');
  return digits && isOnlyPlace && isNumber(digits) ? digits : null;
}

function hasCommaHeader(lines: Line[]): boolean {
  return lines.some(({ text }, index) => {
    const cells = roughCells(text, ',');
    if (cells.filter(Boolean).length < 2 || cells.some(isTime)) return false;
    if (cells.length === 2 && timeScore(cells[0]) > 0 && unitNamed(cells[1])) return false;
    const next = roughCells(lines[index + 1]?.text ?? '', ',');
    if (!/\d/.test(text) && cells.some((cell) => timeScore(cell) > 1))
      return next.length !== 1 || !/, /.test(text);
    return next.length === cells.length && next.some(isTime) && !/, /.test(text);
  });
}

/** Where every line ends like "1,5", that could be one number or the seam of two columns. */
function commaIsSeam(lines: Line[], numbers: string[], context: Context): boolean {
  const { decimalMark, layout } = context.choices;
  const [{ line, text }] = lines;
  const bare = text.trim() === numbers[0];
  if (decimalMark === ',' || /[:=]/.test(text)) return false;
  const fronts = numbers.map((digits) => digits.split(',')[0]);
  if (numbers.every(isGrouped)) {
    if (!bare) return countsUp(fronts) && fronts.length > 2;
    context.layouts.push('table');
    if (countsUp(fronts)) {
      doubt(
        context,
        'layout',
        `Line ${line}: ${quote(text)} could be one time, or a job’s number and its time.`,
      );
    }
    return layout === 'table' || (!layout && countsUp(fronts) && fronts.length > 2);
  }
  if (decimalMark === '.') return true;
  if (!bare && countsUp(fronts) && fronts.length > 2) return true;
  const ascending = fronts.every((front, at) => at === 0 || Number(front) > Number(fronts[at - 1]));
  if (!bare || ascending) {
    const cause = 'the comma could be a decimal mark, or separate two values';
    doubt(context, 'decimalMark', `Line ${line}: in ${quote(text)} ${cause}.`);
  }
  return countsUp(fronts);
}

function commaSeparates(lines: Line[], context: Context): boolean {
  if (hasCommaHeader(lines)) return true;
  const data = lines.filter(hasDigit);
  const numbers = data.flatMap(({ text }) => numberWithComma(text) ?? []);
  const namedRows = data.filter(({ text }) => {
    const cells = roughCells(text, ',').filter(Boolean);
    const isName = (cell: string) =>
      /\p{L}/u.test(cell) && !isTime(cell) && !/\b(and|&) \d/.test(cell);
    if (text.trim().startsWith('"')) return cells.some(isTime);
    const isLoneList = data.length === 1 && cells.length > 2;
    return !isLoneList && !numberWithComma(text) && cells.some(isTime) && cells.some(isName);
  });
  if (namedRows.length > 0) return namedRows.length + numbers.length >= data.length / 2;
  const isLoneList = data.length === 1 && numbers[0]?.split(',').length > 2;
  if (data.length === 0 || numbers.length < data.length || isLoneList) return false;
  return commaIsSeam(data, numbers, context);
}

/** The character between the cells, or null where the text was typed freely. */
export function findSeparator(allLines: Line[], context: Context): string | null {
  const lines = allLines.slice(0, SAMPLE_SIZE);
  const plain = ['\t', '|', ';'].find((separator) => separates(separator, lines));
  return plain ?? (commaSeparates(lines, context) ? ',' : null);
}
