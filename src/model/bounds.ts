import { inUnits, type Fraction, type Instance } from './instance';

/** An instance's reference values, in the user's unit of time. */
export interface Bounds {
  total: number;
  mean: number;
  longest: number;
  omega: number;
  /** The fixed limit; null under the makespan reading. */
  limit: number | null;
  lower: number;
  upper: number;
}

/** max(μ, longest job): no schedule finishes sooner. */
function leastMakespan({ total, longest, machines }: Instance): Fraction {
  return BigInt(longest) * BigInt(machines) > BigInt(total)
    ? { numerator: BigInt(longest), denominator: 1n }
    : { numerator: BigInt(total), denominator: BigInt(machines) };
}

/** m·(Wmax − μ)² in ticks², from an exact difference. */
function lowerSquared({ total, machines }: Instance, wmax: Fraction): number {
  const room = wmax.numerator * BigInt(machines) - BigInt(total) * wmax.denominator;
  return Number(room * room) / (Number(wmax.denominator) ** 2 * machines);
}

export function boundsOf(instance: Instance): Bounds {
  const { total, longest, machines, scale, omega, limit } = instance;
  // Theorem 3 rearranged to UB² = m(Wmax − μ)² + P(ω − μ), which cannot cancel to noise.
  const widestSpreadSquared = (total * longest * (machines - 1)) / machines;
  return {
    total: total / scale,
    mean: total / (machines * scale),
    longest: longest / scale,
    omega: inUnits(omega, scale),
    limit: limit && inUnits(limit, scale),
    lower: Math.sqrt(lowerSquared(instance, limit ?? leastMakespan(instance))) / scale,
    upper: Math.sqrt(lowerSquared(instance, limit ?? omega) + widestSpreadSquared) / scale,
  };
}

/** Why no schedule can meet the limit, where that is plain without solving; else null. */
export function whyImpossible(instance: Instance): string | null {
  const { limit, wmax, longest, maxLoad, total, machines, scale } = instance;
  if (!limit) return null;
  const opening = `No schedule can meet Wmax = ${wmax}`;
  if (longest > maxLoad) return `${opening}: the longest job alone takes ${longest / scale}.`;
  if (limit.numerator * BigInt(machines) < BigInt(total) * limit.denominator) {
    const mean = Number((total / (machines * scale)).toFixed(7));
    return `${opening}: the mean load is ${mean}, and some machine carries at least that.`;
  }
  return null;
}
