import { checkRoughCount, quote, SAMPLE_SIZE, type Context, type Grid, type GridRow } from './grid';
import type { Line } from './lines';
import { isNumber, isPlaceholder, isTime } from './timeText';
import { valueRows } from './valueRows';
import { MOST_WORDS, SPACED_THOUSANDS, wordsOf, type Typed } from './words';

const trailingTimes = ({ words }: Typed) =>
  words.length - 1 - words.findLastIndex((word) => !isTime(word));
const isValue = (word: string) => isTime(word) || word.split(',', 3).every(isNumber);
const isName = (word: string) => !isValue(word) && !isPlaceholder(word);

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

function isPair(text: string): boolean {
  const words = wordsOf(text.slice(0, 200));
  return words.length > 1 && !isTime(words[0]) && isTime(words.at(-1));
}

/** "A=3, B=5 and C=8" or "A 3 B 5 C 8" as three lines. */
function splitPairs(typed: Typed): Typed[] {
  const { line, text, words } = typed;
  if (words.length < 4) return [typed];
  const parts = text
    .split(/(?<=[\d\p{L})])(?:,(?!\d)|;| and )/u, MOST_WORDS)
    .filter((part) => part.trim());
  const sample = parts.slice(0, SAMPLE_SIZE);
  if (parts.length > 1 && sample.filter(isPair).length > sample.length / 2) {
    return parts.map((part) => ({ line, text: part, words: wordsOf(part) }));
  }
  const alternates =
    words.length % 2 === 0 && words.every((word, at) => isTime(word) === (at % 2 === 1));
  // "Job 1: part 5" and "Bay 2 cut 7" are one job each.
  const isOneJob =
    /^\s*\S+ \d+\s*[:–-]/.test(text) || (words.length === 4 && !/^\s*\S+ ?[:=]/.test(text));
  if (!alternates || isOneJob) return [typed];
  return words.flatMap((name, at) =>
    at % 2 === 0 ? { line, text: `${name}: ${words[at + 1]}`, words: [name, words[at + 1]] } : [],
  );
}

/** Whether the lines hold bare values rather than named jobs. */
function holdsValues(sample: Typed[]): boolean {
  const valueCount = ({ words }: Typed) =>
    words.flatMap((word) => word.split(',', 3)).filter(isValue).length;
  if (sample.length === 1) {
    const [only] = sample;
    const isLabelled =
      /[:=].*\d[ ,;]+\d/.test(only.text.slice(0, 200)) && !isTime(only.text.split(/[:=]/)[1]);
    if (isLabelled || valueCount(only) > (isValue(only.words[0]) ? 1 : 2)) return true;
  }
  const bare = sample.filter(
    ({ words }) =>
      isValue(words[0]) && (!words.some(isName) || (words.length > 2 && !isName(words[1]))),
  );
  // "Week 12" above "3 5 8" is a title.
  const isTitled = sample.length === 2 && bare[0]?.words.length > 2 && trailingTimes(sample[0]) < 2;
  return isTitled || bare.length > sample.length / 2;
}

/** Text without a separator: bare values, or a name and a time on each line. */
export function typedGrid(source: Line[], context: Context): Grid {
  let wordCount = 0;
  const lines = source.flatMap(({ line, text }) => {
    const words = wordsOf(text);
    wordCount += words.length;
    checkRoughCount(Math.max(words.length / 2, wordCount / 8));
    return splitPairs({ line, text, words });
  });
  const sample = lines.slice(0, SAMPLE_SIZE).filter(({ words }) => words.some(isValue));
  return { rows: holdsValues(sample) ? valueRows(lines, context) : namedRows(lines, sample) };
}
