import { doubt, quote, type Context, type GridRow } from './grid';
import { nameScore, timeScore } from './headings';
import { isGrouped, isPlaceholder, isTime } from './timeText';
import { MOST_WORDS, SPACED_THOUSANDS, type Typed } from './words';

const hasValue = ({ words }: Typed) => words.some((word) => /^[-+.]?\d/.test(word));

/** Whether commas between digits part values. One that must do so decides for all. */
function commasSeparate(data: Typed[], context: Context): boolean {
  const joined = data.flatMap(({ words }) =>
    words.filter((word) => /^[\d.]+,[\d.,]*\d/.test(word)),
  );
  const hasSeveral = data.some(({ words }) => words.length > 1);
  // On its own, "100,200,300" is three times, whereas "1,250,000" cannot be.
  const isAlone = data.length === 1 && joined.length === 1 && !/,0\d\d/.test(joined[0]);
  const isChain = (word: string) => (/,.*,/.test(word) ? isAlone || !isTime(word) : !isTime(word));
  const isTight = ({ text }: Typed) => /\d,[a-z]|[a-z],\d/i.test(text);
  if (joined.some(isChain) || data.some(isTight)) return true;
  if (!hasSeveral || joined.every(isGrouped)) return false;

  const uneven = data.find(({ text }) => /\d,\d/.test(text) && /\d, /.test(text));
  if (uneven) {
    const cause = `the comma in ${quote(joined[0])} could be a decimal mark, or separate two times`;
    doubt(context, 'decimalMark', `Line ${uneven.line}: ${cause}.`);
  }
  return context.choices.decimalMark === '.';
}

/** Whether "1 250" above "980" is a column with spaces between thousands. */
function spacesGroup(data: Typed[], context: Context): boolean {
  const several = data.filter(({ words }) => words.length > 1);
  if (several.length === 0 || !several.every(({ text }) => SPACED_THOUSANDS.test(text.trim())))
    return false;
  if (several.length === data.length) return false;
  const [{ line, text }] = several;
  context.layouts.push('table', 'list');
  doubt(context, 'layout', `Line ${line}: ${quote(text)} could be one time, or several.`);
  if (context.choices.layout === 'list') return false;
  context.choices = { ...context.choices, layout: context.choices.layout ?? 'table' };
  return true;
}

/** "Job Time" and "A B C" stand over the values below; "List of times" is a title. */
function headsColumns(words: string[], data: Typed[]): boolean {
  if (words.length < 2 || words.length !== data[0]?.words.length) return false;
  const namesTime = words.some((word) => word.length > 1 && timeScore(word) > 1);
  if (namesTime) return data.length > 1 && words.some(nameScore);
  return data.length === 1 && words.every((word) => /^(\p{Lu}|.$|.\d)/u.test(word));
}

/** Lines of bare values, perhaps after a label or under a row of names. */
export function valueRows(lines: Typed[], context: Context): GridRow[] {
  const data = lines.filter(hasValue);
  if (spacesGroup(data, context)) return lines.map(({ line, text }) => ({ line, cells: [text] }));
  const split = commasSeparate(data, context);
  const isColumn = data.filter(({ words }) => words.length === 1).length > data.length / 2;

  return lines.map((typed) => {
    const { line, text, words } = typed;
    if (!hasValue(typed)) {
      return { line, cells: headsColumns(words, data) ? words : [text] };
    }
    const cells = split ? words.flatMap((word) => word.split(',', MOST_WORDS)) : words;
    // In a column, "5 kg" is one bad time rather than a good one and a bad one.
    if (isColumn && cells.length > 1 && isTime(cells[0]) && !cells.every(isTime))
      return { line, cells: [text] };
    const first = cells.findIndex((cell) => isTime(cell) || isPlaceholder(cell));
    const label = cells.slice(0, first).join(' ');
    return { line, cells: first > 1 ? [label, ...cells.slice(first)] : cells };
  });
}
