import { parseInRange } from '../formats/numberField';
import { InputError } from '../model/inputError';
import type { Range } from '../model/limits';

/** "3, 5 8-10" as distinct numbers in rising order. A span counts in ones. */
export function parseList(typed: string, range: Range, most: number): number[] {
  const grouped = /\b\d{1,3},0\d\d\b/.exec(typed)?.[0];
  if (grouped) {
    throw new InputError(
      `Commas separate the values here: write “${grouped}” with a point or with no comma.`,
    );
  }
  const items = typed.replace(/\s*–\s*|\s*-\s+/g, '-').match(/[^\s,;]+/g);
  if (!items) throw new InputError(`${range.label} needs at least one value.`);

  const values = new Set<number>();
  for (const item of items) {
    const ends = /^(\d+)-(\d+)$/.exec(item)?.slice(1) ?? [item, item];
    const [first, last] = ends.map((end) => parseInRange(end, range));
    if (first > last) throw new InputError(`“${item}” runs backwards: write ${last}-${first}.`);
    for (let value = first; value <= last && values.size <= most; value++) values.add(value);
  }
  if (values.size > most) throw new InputError(`${range.label} can list at most ${most} values.`);
  return [...values].sort((a, b) => a - b);
}

/** The reverse of `parseList`, with four or more neighbours as a span. */
export function formatList(values: number[], separator = ','): string {
  const runs: number[][] = [];
  for (const value of values) {
    const run = runs.at(-1);
    if (run?.at(-1) === value - 1) run.push(value);
    else runs.push([value]);
  }
  return runs
    .flatMap<number | string>((run) => (run.length < 4 ? run : `${run[0]}-${run.at(-1)}`))
    .join(separator);
}
