import type { Cell } from './grid';
import type { DecimalMark } from './reading';
import { unitNamed, UNITS, type Unit } from './units';

/** "1 h 30 min" has two terms, and so has "1:30". */
export interface Term {
  digits: string;
  unit?: Unit;
}

export interface TimeText {
  terms: Term[];
  clock?: boolean;
}

const LONGEST_TIME = 60;
const PLAIN = /^\d{1,30}(\.\d{1,30})?$/;
const WRITTEN_WITH = {
  '.': /^[+-]?(?:(?:\d+|[1-9]\d{0,2}(?:[, '’]\d{3})+|[1-9]\d?(?:,\d\d)+,\d{3}(?=\.))(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i,
  ',': /^[+-]?(?:(?:\d+|[1-9]\d{0,2}(?:[. '’]\d{3})+)(?:,\d+)?|,\d+)(?:e[+-]?\d+)?$/i,
};
const CLOCK = /^(\d+):([0-5]\d)(?::([0-5]\d(?:[.,]\d+)?))?(?: ?(\p{L}+))?$/u;
const TERM = /([+-]?[\d.,](?:[\d.,'’]| (?=\d))*(?:e[+-]?\d+)?) ?(\p{L}+\.?)? ?/iuy;

/** The digits without thousands marks and with a point, or null if `mark` cannot be theirs. */
export function plainDigits(digits: string, mark: DecimalMark): string | null {
  if (!WRITTEN_WITH[mark].test(digits)) return null;
  return digits.replace(mark === '.' ? /[, '’]/g : /[. '’]/g, '').replace(',', '.');
}

export const isNumber = (digits: string): boolean =>
  WRITTEN_WITH['.'].test(digits) || WRITTEN_WITH[','].test(digits);

/** Whether every comma stands where a thousands mark would. */
export const isGrouped = (digits: string): boolean => /^\d{1,3}(,\d{3})+(\.\d*)?$/.test(digits);

function tidy(text: string): string {
  return text
    .trim()
    .replace(/^'|^="(.*)"$/, '$1')
    .replace(/[\u200b-\u200f\u202a-\u202e\u2060]/g, '')
    .replace(/[０-９．，：]/g, (wide) => wide.normalize('NFKC'))
    .replace(/^[−–]/, '-')
    .replace(/\s+/g, ' ');
}

function clockTerms(clock: RegExpExecArray, minutesFirst: boolean): Term[] | null {
  const [, first, second, third, word] = clock;
  const unit = word ? unitNamed(word) : minutesFirst && !third ? 'minutes' : 'hours';
  if (unit === 'minutes' && !third) {
    return [
      { digits: first, unit },
      { digits: second, unit: 'seconds' },
    ];
  }
  if (unit !== 'hours') return null;
  const terms: Term[] = [
    { digits: first, unit },
    { digits: second, unit: 'minutes' },
  ];
  const hasSeconds = third && /[1-9]/.test(third);
  return hasSeconds ? [...terms, { digits: third.replace(',', '.'), unit: 'seconds' }] : terms;
}

/** Takes a time apart without yet deciding on its decimal mark. Null if it is no time. */
export function splitTime(cell: Cell, minutesFirst = false): TimeText | null {
  if (typeof cell === 'number' || PLAIN.test(cell)) {
    return { terms: [{ digits: String(cell) }] };
  }
  const trimmed = cell.trim();
  if (trimmed.length > LONGEST_TIME || !/\p{Nd}/u.test(trimmed)) return null;
  const text = tidy(trimmed);
  const clock = CLOCK.exec(text);
  if (clock) {
    const terms = clockTerms(clock, minutesFirst);
    return terms && { terms, clock: true };
  }

  const terms: Term[] = [];
  for (TERM.lastIndex = 0; TERM.lastIndex < text.length;) {
    const [, digits, word] = TERM.exec(text) ?? [];
    if (!digits || !isNumber(digits)) return null;
    const previous = terms.at(-1)?.unit;
    const implied = previous === 'hours' && /^[0-5]\d$/.test(digits) ? 'minutes' : undefined;
    const unit = word ? unitNamed(word) : implied;
    if (word && !unit) return null;
    const isSmaller = unit && previous && UNITS[unit].ms < UNITS[previous].ms;
    if (terms.length > 0 && (!isSmaller || /^[+-]/.test(digits))) return null;
    terms.push({ digits, unit });
  }
  return { terms };
}

export function isTime(cell: Cell | undefined): boolean {
  if (typeof cell !== 'string') return cell !== undefined;
  return !/^[a-z]/i.test(cell) && (PLAIN.test(cell) || splitTime(cell) !== null);
}

/** What people write where a time is still missing, and what no heading looks like. */
export const isPlaceholder = (text: string): boolean =>
  /^([-–—?]+$|(tb[adc]|n\/?a|nan|null|none|unknown|inf|infinity)$|#[a-z#]+[!?/]|[-~<>]?\d)/i.test(
    text,
  );
