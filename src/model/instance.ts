import { InputError } from './inputError';
import { checkJobCount, checkRange, MACHINES, MAX_DECIMALS } from './limits';
import type { Problem, Wmax } from './problem';
import { decimalsOf, toTicks } from './ticks';

/** An exact number of ticks that need not be whole, such as ω. */
export interface Fraction {
  numerator: bigint;
  denominator: bigint;
}

/** A problem in whole ticks. It is plain data, so it crosses to a worker as it is. */
export interface Instance {
  /** Each job's time in ticks. */
  ticks: Float64Array;
  /** Ticks to one unit of the user's time: a power of ten. */
  scale: number;
  machines: number;
  /** P, in ticks; always below 2⁵³. */
  total: number;
  /** The longest job, in ticks. */
  longest: number;
  wmax: Wmax;
  omega: Fraction;
  /** The fixed limit, be it ω or the user's; null under the makespan reading. */
  limit: Fraction | null;
  /** The largest feasible load in whole ticks; Infinity under the makespan reading. */
  maxLoad: number;
}

export function floorOf({ numerator, denominator }: Fraction): number {
  return Number(numerator / denominator);
}

/** A fraction of ticks in the user's unit of time. */
export function inUnits({ numerator, denominator }: Fraction, scale: number): number {
  return Number(numerator) / (Number(denominator) * scale);
}

function checkPositive(value: number, label: string): void {
  if (!(value > 0) || !Number.isFinite(value)) {
    throw new InputError(`${label} must be a number above zero, not ${value}.`);
  }
}

function customLimit(value: number, scale: number): Fraction {
  checkPositive(value, 'Wmax');
  if (value > Number.MAX_SAFE_INTEGER) throw new InputError('Wmax must be below 9 × 10¹⁵.');
  const ownScale = 10 ** decimalsOf(value);
  return {
    numerator: BigInt(toTicks(value, ownScale)) * BigInt(scale),
    denominator: BigInt(ownScale),
  };
}

export function instanceFromTimes(
  times: readonly number[],
  machines: number,
  wmax: Wmax = 'omega',
): Instance {
  if (times.length === 0) throw new InputError('There are no jobs.');
  checkJobCount(times.length);
  checkRange(machines, MACHINES);

  let decimals = 0;
  for (const time of times) {
    checkPositive(time, 'A time');
    decimals = Math.max(decimals, decimalsOf(time));
  }
  const scale = 10 ** decimals;
  const ticks = new Float64Array(times.length);
  let total = 0;
  let longest = 0;
  for (let job = 0; job < times.length; job++) {
    ticks[job] = toTicks(times[job], scale);
    if (ticks[job] === 0) {
      throw new InputError(`A time of ${times[job]} is zero at ${MAX_DECIMALS} decimals.`);
    }
    total += ticks[job];
    longest = Math.max(longest, ticks[job]);
  }
  if (total > Number.MAX_SAFE_INTEGER) {
    throw new InputError(
      `The times add up to more than 9 × 10^${15 - decimals}, the most that stays exact at ` +
        `${decimals} decimals. Use a larger unit${decimals > 0 ? ' or fewer decimals' : ''}.`,
    );
  }

  const m = BigInt(machines);
  const omega = { numerator: BigInt(total - longest) + m * BigInt(longest), denominator: m };
  const limit = wmax === 'makespan' ? null : wmax === 'omega' ? omega : customLimit(wmax, scale);
  const maxLoad = limit ? floorOf(limit) : Infinity;
  return { ticks, scale, machines, total, longest, wmax, omega, limit, maxLoad };
}

export function createInstance({ jobs, machines, wmax }: Problem): Instance {
  return instanceFromTimes(
    jobs.map((job) => job.time),
    machines,
    wmax,
  );
}
