import type { Random } from '../../model/random';
import type { GaSettings } from '../settings';
import type { Pool } from './pool';

/** Far below any feasible 1/SI, yet it still orders a population that is all infeasible. */
const INFEASIBLE_FITNESS = 1e-40;

/** A roulette wheel on 1/SI over `slots`; each call of the result spins it once. */
export function rouletteWheel(pool: Pool, slots: number[], random: Random): () => number {
  const edges = new Float64Array(slots.length);
  let total = 0;
  slots.forEach((slot, index) => {
    total += pool.overflow[slot] > 0 ? INFEASIBLE_FITNESS / pool.overflow[slot] : 1 / pool.si[slot];
    edges[index] = total;
  });
  return () => {
    const ball = random.next() * total;
    let low = 0;
    let high = slots.length - 1;
    while (low < high) {
      const middle = (low + high) >> 1;
      if (edges[middle] > ball) high = middle;
      else low = middle + 1;
    }
    return slots[low];
  };
}

/** All slots, with those that survive in front and the best of all first. */
export function rankSurvivors(
  pool: Pool,
  { parents, children }: { parents: number[]; children: number[] },
  rule: GaSettings['survivors'],
): number[] {
  const fitter = (a: number, b: number) => pool.compare(a, b);
  if (rule === 'children') {
    return [...[parents[0], ...children].sort(fitter), ...parents.slice(1)];
  }
  const distinct: number[] = [];
  const repeats: number[] = [];
  const infeasible: number[] = [];
  for (const slot of parents.concat(children).sort(fitter)) {
    if (pool.overflow[slot] > 0) infeasible.push(slot);
    else if (distinct.length > 0 && fitter(distinct[distinct.length - 1], slot) === 0)
      repeats.push(slot);
    else distinct.push(slot);
  }
  return distinct.concat(repeats, infeasible);
}
