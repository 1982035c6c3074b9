// Awkward small cases, and what exhaustive search says of them, for the exact methods' tests.
import fc from 'fast-check';
import { loadPatterns } from '../../../fixtures/exhaustive';
import { Clock } from './clock';
import { Goal } from './goal';

const between = (min, max) => fc.integer({ min, max });

/** Whole times: ties, narrow ranges, dominant jobs, common divisors, and squares past 2⁵³. */
export function wholeTimes(minLength, maxLength) {
  const of = (time) => fc.array(time, { minLength, maxLength, size: 'max' });
  const evenly = (min, max) => fc.noBias(between(min, max));
  return fc.oneof(
    of(evenly(1, 6)),
    of(evenly(1, 60)),
    of(evenly(500, 1000)),
    of(evenly(80, 100)),
    of(fc.oneof(evenly(1, 20), evenly(1, 20), evenly(50, 400))),
    of(evenly(1, 30).map((time) => 6 * time)),
    of(evenly(1, 1e7)),
    of(evenly(1, 5e14)),
    of(evenly(0, 9).map((extra) => 5e14 + extra)),
    of(fc.tuple(evenly(1, 5), evenly(0, 3)).map(([big, extra]) => big * 1e14 + extra)),
  );
}

export const sum = (values) => values.reduce((total, value) => total + value, 0);

/** A limit within a tick of one of the shortest makespans, where feasibility turns. */
export function tightLimit(patterns, rank, nudge) {
  const makespans = [...new Set(patterns.map(([heaviest]) => heaviest))].sort((a, b) => a - b);
  return Math.max(1, makespans[Math.min(rank, makespans.length - 1)] + nudge);
}

export const limitChoice = fc.tuple(between(0, 3), between(-1, 0));

/**
 * More jobs than machines and a cap, with `costs`: the cost of each load pattern within the cap,
 * least first.
 */
export const cappedWorkloads = fc
  .tuple(wholeTimes(5, 8), between(2, 4), fc.option(limitChoice, { freq: 2 }))
  .map(([unsorted, machines, choice]) => {
    const times = unsorted.toSorted((a, b) => b - a);
    const total = sum(times);
    const patterns = loadPatterns(times, machines);
    const cap = choice ? tightLimit(patterns, ...choice) : Infinity;
    const centre = Math.floor(total / machines);
    const costOf = (loads) => loads.reduce((cost, load) => cost + BigInt(load - centre) ** 2n, 0n);
    const feasible = patterns.filter(([heaviest]) => heaviest <= cap);
    const costs = feasible.map(costOf).sort((a, b) => Number(a - b));
    const shortest = Math.min(...patterns.map(([heaviest]) => heaviest));
    return { times, machines, total, centre, cap, costs, shortest };
  });

export const goalOf = (workload, toBeat) => new Goal(workload, { cap: workload.cap, toBeat });

/** The least cost that a goal has found, or undefined, to set beside `costs[0]`. */
export const costFound = (goal) => (goal.best ? goal.toBeat : undefined);

export const patientClock = () => new Clock(3600);

export const seeded = (numRuns) => ({ seed: 1, numRuns });
