import { InputError } from '../model/inputError';
import { checkRange, MAX_DECIMALS, MAX_JOBS, SEED, type Range } from '../model/limits';
import { Random } from '../model/random';
import { decimalsOf, toTicks } from '../model/ticks';

export interface GeneratorSettings {
  count: number;
  min: number;
  max: number;
  decimals: number;
  seed: number;
}

export const GENERATOR_RANGES: Record<keyof GeneratorSettings, Range> = {
  count: { label: 'The number of jobs', min: 1, max: MAX_JOBS, whole: true },
  min: { label: 'The shortest time', min: 0.000001, max: 1e9 },
  max: { label: 'The longest time', min: 0.000001, max: 1e9 },
  decimals: { label: 'Decimals', min: 0, max: MAX_DECIMALS, whole: true },
  seed: SEED,
};

/** Times drawn uniformly from `min` to `max`, both included, in steps of the last decimal. */
export function uniformTimes(settings: GeneratorSettings): number[] {
  for (const [name, range] of Object.entries(GENERATOR_RANGES)) {
    checkRange(settings[name as keyof GeneratorSettings], range);
  }
  const { count, min, max, decimals, seed } = settings;
  if (min > max) throw new InputError(`The shortest time, ${min}, is above the longest, ${max}.`);
  const tooFine = [min, max].find((end) => decimalsOf(end) > decimals);
  if (tooFine) throw new InputError(`${tooFine} needs more decimals than the ${decimals} chosen.`);

  const scale = 10 ** decimals;
  const least = toTicks(min, scale);
  const choices = toTicks(max, scale) - least + 1;
  const random = new Random(seed);
  // One draw has 32 bits, too few for six decimals on a wide range.
  const fraction = () => random.next() + random.below(2 ** 20) / 2 ** 52;
  return Array.from({ length: count }, () => (least + Math.floor(fraction() * choices)) / scale);
}
