import type { Remainder } from './jobSets';
import type { PricedSet, Pricing } from './pricing';

/**
 * A bound that holds for any prices whatever. A schedule's cost is the price of all its jobs plus
 * the net cost of its m sets, and no set's net cost is below `leastNet`. So it costs at least
 * `bound`, and more by what each of its sets lies above `leastNet`: that set's excess.
 */
export interface Certificate {
  prices: number[];
  leastNet: number;
  /** Infinity where there is no set at all. */
  bound: number;
  /** The sets that were found on the way, one for each kind at most. */
  cheapest: PricedSet[];
}

/** Null if the turn ends first. */
export function certify(pricing: Pricing, rest: Remainder, prices: number[]): Certificate | null {
  pricing.prepare(rest, prices);
  const cheapest = pricing.cheapest();
  if (!cheapest) return null;
  const leastNet = Math.min(...cheapest.map(({ net }) => net));
  const paid = rest.counts.reduce((sum, count, kind) => sum + count * prices[kind], 0);
  // Per machine: a tie skipped, the table's error, a net cost's error, and these sums' own.
  const margin = 6 * (rest.machines + 1) * pricing.rounding;
  return {
    prices,
    leastNet,
    cheapest,
    bound: rest.spent + (paid + rest.machines * leastNet - margin),
  };
}
