import { InputError } from '../../model/inputError';
import { formatCount, MAX_DECIMALS } from '../../model/limits';
import { defaultJobName } from '../../model/problem';
import { parseTime } from '../numberField';
import { doubt, quote, textOf, type Context, type Entry } from './grid';
import { unitOfHeading } from './headings';
import type { DecimalMark, JobRow } from './reading';
import { plainDigits, splitTime, type TimeText } from './timeText';
import { smallestUnit, UNITS, type Unit } from './units';

interface Value extends Entry {
  parts: TimeText | null;
  fixed: boolean;
}

/** Real numbers and clock times are what they are under either decimal mark. */
const isWritten = (value: Value) => typeof value.time === 'string' && !value.parts?.clock;
const unitOf = (value: Value) => value.parts?.terms.at(-1)?.unit;

function chooseMark(values: Value[], separator: string | undefined, context: Context): DecimalMark {
  const shown = new Set<DecimalMark>();
  let open: { line: number; digits: string; point: string; comma: string } | undefined;
  let hasHundreds = false;
  for (const { line, parts, fixed } of values.filter(isWritten)) {
    for (const { digits } of parts?.terms ?? []) {
      const [point, comma] = [plainDigits(digits, '.'), plainDigits(digits, ',')];
      if (point && comma && point !== comma) open ??= { line, digits, point, comma };
      // A fix is typed in the user's habit, which says nothing about the file's.
      else if (!fixed && point !== comma) shown.add(point ? '.' : ',');
      else hasHundreds ||= /^\d{3}$/.test(digits);
    }
  }

  const usual = open && separator === ';' ? ',' : '.';
  const mark = context.choices.decimalMark ?? (shown.size === 1 ? [...shown][0] : usual);
  if (shown.size === 2 && !context.choices.decimalMark) {
    context.notices.push('Both points and commas were read as decimal marks.');
  } else if (mark === ',' && (open || shown.has(','))) {
    context.notices.push('Commas were read as decimal marks.');
  }
  if (!open) return mark;

  const { line, digits, point, comma } = open;
  const hasComma = values.some((value) => isWritten(value) && textOf(value.time).includes(','));
  const pointMayGroup = separator === ';' || (separator !== ',' && hasHundreds);
  if (shown.size !== 1 && (hasComma || pointMayGroup)) {
    const meanings = `${Number(point)} or ${Number(comma)}`;
    const cause = 'nothing shows whether the decimal mark is a point or a comma';
    doubt(context, 'decimalMark', `Line ${line}: ${quote(digits)} could be ${meanings}; ${cause}.`);
  }
  if (!digits.includes(mark)) {
    const whole = mark === '.' ? point : comma;
    context.notices.push(
      `${quote(digits)} on line ${line} was read as ${whole}, with a thousands mark.`,
    );
  }
  return mark;
}

interface UnitRule {
  /** The unit of the results. */
  target?: Unit;
  /** The unit of a number that has none; where there is a target and this is unknown, it is a fault. */
  bare?: Unit;
  /** Set where a few times have a unit and nothing says what the many others are in. */
  unitsAreFaults?: boolean;
}

function chooseUnits(values: Value[], heading: string, context: Context): UnitRule {
  const readable = values.filter((value) => value.parts);
  const marked = readable.filter(unitOf);
  if (marked.length === 0) return {};
  const unmarked = readable.filter((value) => !unitOf(value) && !value.fixed);
  const bareCount = unmarked.length;
  const headingUnit = unitOfHeading(heading);
  const markedCount = marked.filter((value) => !value.fixed).length;
  // In "3, 5 and 8 minutes" the last word covers them all.
  const [{ line, time }] = marked;
  const isSentence =
    marked[0] === values.at(-1) && line === values[0].line && /\d \p{L}{4,}$/u.test(textOf(time));
  if (!headingUnit && !isSentence && bareCount > 0 && bareCount >= markedCount)
    return { unitsAreFaults: true };

  const units = new Set(marked.flatMap((value) => unitOf(value) ?? []));
  const clock = marked.find((value) => value.parts?.clock);
  const bare = headingUnit ?? (units.size === 1 && !clock ? smallestUnit(units) : undefined);
  if (bare && bareCount > 0) units.add(bare);
  const target = smallestUnit(units);

  if (clock) {
    const form = clock.parts?.terms[0].unit === 'hours' ? 'hours:minutes' : 'minutes:seconds';
    context.notices.push(
      `Times such as ${quote(clock.time)} were read as ${form} and are given in ${target}.`,
    );
  }
  if (units.size > 1 || marked.some(({ parts }) => parts && !parts.clock && parts.terms[1])) {
    const days = units.has('days') || units.has('weeks') ? ', at 24 hours a day' : '';
    context.notices.push(`The times have mixed units and were converted to ${target}${days}.`);
  } else if (!clock) context.notices.push(`The times are in ${target}.`);
  if (bare && bareCount > 0) {
    context.notices.push(
      `Times without a unit, as on line ${unmarked[0].line}, were read as ${bare}.`,
    );
  }
  return { target, bare };
}

/** The time as a plain number in text, in the target unit. */
function plainTime(value: Value, mark: DecimalMark, units: UnitRule, strict: boolean): string {
  const { parts, time, fault, fixed } = value;
  if (fault) throw new InputError(fault);
  if (textOf(time) === '') throw new InputError('The time is missing.');
  if (!parts) throw new InputError(`The time must be a number, not ${quote(time)}.`);
  if (units.unitsAreFaults && unitOf(value)) {
    throw new InputError(
      `${quote(time)} has a unit and the other times have none: write it like them.`,
    );
  }

  const numbers = parts.terms.map(({ digits }) => {
    if (!isWritten(value)) return digits;
    const plain = plainDigits(digits, mark);
    const otherwise = strict ? null : plainDigits(digits, mark === '.' ? ',' : '.');
    const found = plain ?? otherwise;
    if (found) return found;
    throw new InputError(
      `${quote(time)} is no number with a decimal ${mark === '.' ? 'point' : 'comma'}.`,
    );
  });
  const { target } = units;
  if (!target || numbers[0].startsWith('-')) return numbers[0];

  const sum = parts.terms.reduce((total, term, index) => {
    const unit = term.unit ?? units.bare ?? (fixed ? target : undefined);
    if (!unit) throw new InputError(`${quote(time)} has no unit, unlike the other times: add one.`);
    return total + Number(numbers[index]) * (UNITS[unit].ms / UNITS[target].ms);
  }, 0);
  // 0.07 h is 4.2 minutes, not 4.200000000000001.
  return String(Number(sum.toPrecision(15)));
}

/** Reads the times together, since one value can show the decimal mark or the unit of all. */
export function readTimes(
  entries: Entry[],
  source: { heading?: string; separator?: string },
  context: Context,
): { rows: JobRow[]; decimalMark: DecimalMark } {
  const { fixes = {}, decimalMark: chosenMark } = context.choices;
  const { heading = '', separator } = source;
  const minutesFirst = /(?<!:)\b(mm?|min):s/i.test(heading);
  const values = entries.map(({ id, line, name, time, fault }): Value => {
    const fixed = Object.hasOwn(fixes, id);
    if (fixed) [time, fault] = [fixes[id], undefined];
    return {
      id,
      line,
      name,
      time,
      fault,
      fixed,
      parts: fault ? null : splitTime(time, minutesFirst),
    };
  });
  const decimalMark = chooseMark(values, separator, context);
  const units = chooseUnits(values, heading, context);

  const rounded: number[] = [];
  const rows = values.map((value, index): JobRow => {
    const { id, line } = value;
    const name = value.name || defaultJobName(index);
    const text = textOf(value.time);
    try {
      const { time, notice } = parseTime(plainTime(value, decimalMark, units, !!chosenMark));
      if (notice) rounded.push(line);
      return { id, line, name, text, time };
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      return { id, line, name, text, error: error.message };
    }
  });
  if (rounded.length > 0) {
    const what = rounded.length > 1 ? `${formatCount(rounded.length)} times were` : 'One time was';
    const where = `${rounded.length > 1 ? 'the first ' : ''}on line ${rounded[0]}`;
    context.notices.push(`${what} rounded to ${MAX_DECIMALS} decimals, ${where}.`);
  }
  return { rows, decimalMark };
}
