import { MAX_JOBS } from '../../model/limits';
import {
  checkRoughCount,
  doubt,
  quote,
  SAMPLE_SIZE,
  type Context,
  type Grid,
  type GridRow,
} from './grid';
import type { Line } from './lines';
import { isNumber, isPlaceholder, isTime } from './timeText';
import { unitNamed } from './units';

interface Typed extends Line {
  words: string[];
}

// Spaces part words, except the no-break ones that spreadsheets put between thousands.
const GAP =
  /(?:[^\S\u00a0\u202f]|[\u00a0\u202f](?!\d{3})|(?<!\d)[\u00a0\u202f]|[;=、，]|,(?!\d)|(?<![\d\s]),|(?<!\d):|:(?!\d\d))+/;
const SPACED_THOUSANDS = /^[1-9]\d{0,2}( \d{3})+([.,]\d+)?$/;
const FILLER = /^(and|und|et|&|\+|[-–—→]+>?)$/i;
const MOST_WORDS = 4 * MAX_JOBS;

/** A line's words, with each unit joined to its number and each bracket to its heading. */
function wordsOf(text: string): string[] {
  const words: string[] = [];
  for (const raw of text.split(GAP, MOST_WORDS + 1)) {
    const bare = raw.length > 80 ? raw : raw.replace(/^[([{]+|[)\]}.]+$/g, '');
    const word = isTime(bare) || /^[\d.,]+$/.test(bare) ? bare : raw.replace(/^[([{](?=\d)/, '');
    if (word === '' || /^[()[\]{}]+$/.test(word) || FILLER.test(word)) continue;
    const last = words.at(-1) ?? '';
    const isUnit = bare.length > 1 || bare === bare.toLowerCase() ? unitNamed(bare) : undefined;
    const continues = /^\d.*\p{L}$/u.test(last) && /^\d.*\p{L}$/u.test(word);
    if (isUnit && isTime(`${last} ${bare}`)) words[words.length - 1] += ` ${bare}`;
    else if (isUnit && last && word !== bare) words[words.length - 1] += ` ${word}`;
    else if (continues && isOneTime(last, word, text)) words[words.length - 1] += ` ${word}`;
    else words.push(word);
    const [larger, smaller] = words.slice(-2);
    if (isUnit && smaller && isOneTime(larger, smaller, text))
      words.splice(-2, 2, `${larger} ${smaller}`);
  }
  return words;
}

/** "1 h 30 min" is one time, "1 h, 30 min" two. */
function isOneTime(larger: string, smaller: string, line: string): boolean {
  const joined = `${larger} ${smaller}`;
  return line.length < 200 && /\p{L}$/u.test(larger) && isTime(joined) && line.includes(joined);
}

const trailingTimes = ({ words }: Typed) =>
  words.length - 1 - words.findLastIndex((word) => !isTime(word));

/** Lines of bare values. One comma that cannot be part of a number makes separators of them all. */
function valueRows(lines: Typed[], context: Context): GridRow[] {
  const { decimalMark, layout } = context.choices;
  const data = lines.filter(({ words }) => words.some((word) => /^\d/.test(word)));
  const withCommas = data.flatMap(({ words }) =>
    words.filter((word) => /^[\d.]+,[\d.,]*\d/.test(word)),
  );
  const lone = data.length === 1 && withCommas.length === 1 && !/,0\d\d/.test(withCommas[0]);
  const isChain = (word: string) => !isTime(word) || (lone && word.split(',').length > 2);
  const isGrouped = (word: string) => /^\d{1,3}(,\d{3})+(\.\d*)?$/.test(word);
  const hasSeveral = data.some(({ words }) => words.length > 1);
  const split =
    withCommas.some((word) => isChain(word) && (hasSeveral || /,.*,|\./.test(word))) ||
    (decimalMark === '.' && hasSeveral && !withCommas.every(isGrouped));

  const sloppy = data.find(({ text }) => /\d,\d/.test(text) && /\d, /.test(text));
  if (sloppy && !split && !withCommas.every(isGrouped)) {
    const cause = `the comma in ${quote(withCommas[0])} could be a decimal mark, or separate two times`;
    doubt(context, 'decimalMark', `Line ${sloppy.line}: ${cause}.`);
  }

  const several = data.filter(({ words }) => words.length > 1);
  const spaced =
    data.length > 1 &&
    several.length > 0 &&
    several.every(({ text }) => SPACED_THOUSANDS.test(text.trim()));
  if (spaced && several.length < data.length) {
    const [{ line, text }] = several;
    context.layouts.push('table', 'list');
    doubt(context, 'layout', `Line ${line}: ${quote(text)} could be one time, or several.`);
    if (layout !== 'list') return lines.map(({ line, text }) => ({ line, cells: [text] }));
  }
  return lines.map(({ line, text, words }) => {
    if (!words.some((word) => /^[-+.]?\d/.test(word))) {
      return {
        line,
        cells: words.length === data[0]?.words.length && words.length > 2 ? words : [text],
      };
    }
    const cells = split ? words.flatMap((word) => word.split(',', MOST_WORDS)) : words;
    const label = cells.findIndex((cell) => isTime(cell) || isPlaceholder(cell));
    return {
      line,
      cells: label > 1 ? [cells.slice(0, label).join(' '), ...cells.slice(label)] : cells,
    };
  });
}

/** The text before a line's last `count` words, as it was typed. */
function nameOf({ text, words }: Typed, count: number): string {
  let end = text.length;
  for (const word of words.slice(words.length - count).reverse()) {
    for (const part of word.split(' ').reverse()) end = text.lastIndexOf(part, end - part.length);
  }
  while (end > 0 && /[\s:=,;([→–—-]/.test(text[end - 1])) end--;
  return text
    .slice(0, end)
    .trim()
    .replace(/^"(.*)"$/, '$1');
}

/** A name and then `count` values; failing that, a time and then a name. */
function namedRow(typed: Typed, count: number, timeFirst: boolean): GridRow {
  const { line, text, words } = typed;
  if (timeFirst && isTime(words[0])) return { line, cells: [words.slice(1).join(' '), words[0]] };
  const trailing = trailingTimes(typed);
  const times = words.filter(isTime);
  if (trailing === 0 && times.length === 1 && count === 1 && !isTime(words[0])) {
    const at = words.findIndex(isTime);
    const rest = words.slice(at + 1).join(' ');
    const fault = `${quote(`${words[at]} ${rest}`)} is more than a time: give the number alone.`;
    return { line, cells: [words.slice(0, at).join(' '), `${words[at]} ${rest}`], fault };
  }
  if (words.length <= count && trailing === 0) {
    return { line, cells: words.length === count && count > 1 ? ['', ...words] : [text] };
  }
  const cells = [nameOf(typed, Math.min(count, words.length)), ...words.slice(-count)];
  const lastTwo = words.slice(-2).join(' ');
  if (count === 1 && trailing > 1 && SPACED_THOUSANDS.test(lastTwo) && text.includes(lastTwo)) {
    return { line, cells, fault: `The time could be ${cells[1]} or ${lastTwo.replace(' ', '')}.` };
  }
  return { line, cells };
}

function namedRows(lines: Typed[], sample: Typed[]): GridRow[] {
  const ending = sample.filter((typed) => trailingTimes(typed) > 0);
  const timeFirst = sample.filter(({ words }) => isTime(words[0])).length > ending.length;
  const counts = ending.map(trailingTimes).sort((a, b) => a - b);
  // The lower quartile, so that one title or one short row does not set the width.
  const usual = counts[Math.floor(counts.length / 4)] ?? 1;
  // "Job 1 5" and "Step 2: 5" have a number in the name.
  const isNumbered = ({ text, words }: Typed) =>
    (ending.length > 1 && words[0] === ending[0].words[0]) || /\d\s*[:=–-]\s/.test(text);
  const count = usual === 2 && ending.every(isNumbered) ? 1 : usual;
  return lines.map((typed) => {
    const row = namedRow(typed, count, timeFirst);
    return count < usual ? { line: row.line, cells: row.cells } : row;
  });
}

/** "A=3, B=5 and C=8" as three lines. */
function splitPairs({ line, text }: Line): Line[] {
  const parts = text
    .split(/(?<=[\d\p{L})])(?:,(?!\d)|;| and )/u, MOST_WORDS)
    .filter((part) => part.trim());
  const isPair = (part: string) => {
    const words = wordsOf(part);
    return words.length > 1 && !isTime(words[0]) && isTime(words.at(-1));
  };
  if (
    parts.length > 1 &&
    parts.slice(0, SAMPLE_SIZE).filter(isPair).length > Math.min(parts.length, SAMPLE_SIZE) / 2
  ) {
    return parts.map((part) => ({ line, text: part }));
  }
  const words =
    text.length < 10_000 && /\d\s+\p{L}.*\d/u.test(text.slice(0, 200)) ? wordsOf(text) : [];
  const alternates =
    words.length > 3 &&
    words.length % 2 === 0 &&
    words.every((word, at) => isTime(word) === (at % 2 === 1));
  const isNumberedName = /^\s*\S+ \d+\s*[:–-]/.test(text);
  if (!alternates || isNumberedName || (words.length === 4 && !/[:=]/.test(text)))
    return [{ line, text }];
  return words.flatMap((word, at) => (at % 2 ? [] : { line, text: `${word}: ${words[at + 1]}` }));
}

/** Text without a separator: bare values, or a name and a time on each line. */
export function typedGrid(source: Line[], context: Context): Grid {
  let wordCount = 0;
  const lines = source.flatMap(splitPairs).map((line): Typed => {
    const words = wordsOf(line.text);
    checkRoughCount(Math.max(words.length, (wordCount += words.length) / 8));
    return { ...line, words };
  });
  const isValue = (word: string) => isTime(word) || word.split(',', 3).every(isNumber);
  const sample = lines.slice(0, SAMPLE_SIZE).filter(({ words }) => words.some(isValue));
  const bare = sample.filter(({ words }) => {
    const values = words.filter(isValue).length;
    const isName = (word: string) => !isValue(word) && !isPlaceholder(word);
    return isValue(words[0]) && (!words.some(isName) || (values > 1 && !isName(words[1])));
  });
  const isLabelledList =
    sample.length === 1 &&
    (sample[0].words.filter(isValue).length > 2 ||
      /[:=].*\d[ ,;]+\d/.test(sample[0].text.slice(0, 200)));
  const isValues =
    isLabelledList ||
    bare.length > sample.length / 2 ||
    bare.some(
      ({ words }) => words.length > 2 && sample.length === 2 && trailingTimes(sample[0]) < 2,
    );
  return { rows: isValues ? valueRows(lines, context) : namedRows(lines, sample) };
}
