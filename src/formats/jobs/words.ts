import { MAX_JOBS } from '../../model/limits';
import type { Line } from './lines';
import { isTime } from './timeText';
import { unitNamed } from './units';

export interface Typed extends Line {
  words: string[];
}

/** Splitting stops here, well past the job limit. */
export const MOST_WORDS = 4 * MAX_JOBS;
export const SPACED_THOUSANDS = /^[1-9]\d{0,2}( \d{3})+([.,]\d+)?$/;

const GAPS = [
  /[^\S\u00a0\u202f]|[;=、，]/,
  // Spreadsheets put no-break spaces between thousands.
  /[\u00a0\u202f](?!\d{3})|(?<!\d)[\u00a0\u202f]/,
  // A comma between digits may be part of a number, and so may the colon of "1:30".
  /,(?!\d)|(?<!\d),/,
  /:(?!\d\d)|(?<!(?:^|[\s(,;:=])\d{1,9}):/,
];
const GAP = new RegExp(GAPS.map(({ source }) => source).join('|'));
const FILLER = /^(and|und|et|&|\+|[-–—→]+>?|[()[\]{}]*)$/i;
const LONGEST_VALUE = 80;

/** "1 h 30 min" is one time, "1 h, 30 min" two. */
function isOneTime(larger: string, smaller: string, line: string): boolean {
  if (line.length > 200 || !/^\d.*\p{L}$/u.test(larger) || !/\p{L}$/u.test(smaller)) return false;
  return isTime(`${larger} ${smaller}`) && line.includes(`${larger} ${smaller}`);
}

/** A line's words, with each unit joined to its number or, in brackets, to its heading. */
export function wordsOf(text: string): string[] {
  const words: string[] = [];
  for (const raw of text.split(GAP, 4 * MOST_WORDS)) {
    if (words.length > MOST_WORDS) break;
    if (FILLER.test(raw)) continue;
    if (/^\d[\d.,]*\d$|^\d$/.test(raw)) {
      words.push(raw);
      continue;
    }
    const bare = raw.length > LONGEST_VALUE ? raw : raw.replace(/^[([{]+|[)\]}.]+$/g, '');
    const word = isTime(bare) || /^[\d.,]+$/.test(bare) ? bare : raw.replace(/^[([{](?=\d)/, '');
    const last = words.at(-1);
    // A lone capital, such as D or H, is a job's name.
    const isUnit =
      last !== undefined && /^\p{L}/u.test(bare) && !/^[A-Z]$/.test(bare) && unitNamed(bare);
    if (isUnit && isTime(`${last} ${bare}`)) words[words.length - 1] += ` ${bare}`;
    else if (isUnit && word !== bare) words[words.length - 1] += ` ${word}`;
    else words.push(word);
    const [larger, smaller] = words.slice(-2);
    if (smaller && isOneTime(larger, smaller, text)) words.splice(-2, 2, `${larger} ${smaller}`);
  }
  return words;
}
