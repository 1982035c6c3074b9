import { describe, expect, it } from 'vitest';
import { boundsOf } from '../../model/bounds';
import { evaluate } from '../../model/evaluate';
import { instanceFromTimes } from '../../model/instance';
import { comparisonTable } from './comparisonTable';

const blank = { label: 'Mine', evaluation: null, ms: null, proven: false, gap1: null, gap2: null };

function cellsOf(instance, row) {
  const { header, rows } = comparisonTable([{ ...blank, ...row }], boundsOf(instance));
  return Object.fromEntries(header.map((heading, at) => [heading, rows[0][at]]));
}

describe('comparisonTable', () => {
  it('gives the indices of Example 1 (b), and gaps in percent', () => {
    const instance = instanceFromTimes([1, 2, 3, 6, 8], 4, 'makespan');
    const evaluation = evaluate(instance, [3, 3, 2, 1, 0]);
    expect(cellsOf(instance, { evaluation, ms: 1.5, proven: true, gap1: 0, gap2: -0.25 })).toEqual({
      Method: 'Mine',
      SI: Math.sqrt(54),
      Spread: expect.closeTo(Math.sqrt(18), 12),
      'Gap to optimum (%)': 0,
      'Gap to LPT (%)': -25,
      C: 8,
      ARPI: 3 / 8,
      RPI: 1.5,
      TB: 8,
      MWD: 5 / 8,
      NSSWD: expect.closeTo(Math.sqrt(18) / 5, 12),
      Wmax: 8,
      LB: 6,
      UB: expect.closeTo(Math.sqrt(4 * 121 - 11 * 20), 12),
      Feasible: 'yes',
      Proven: 'yes',
      'Solve time (ms)': 1.5,
    });
  });

  it('leaves feasibility open without a schedule, unless none can exist', () => {
    const instance = instanceFromTimes([3, 3, 3], 2, 5);
    expect(cellsOf(instance, {})).toMatchObject({ SI: null, Wmax: 5, Feasible: null });
    expect(cellsOf(instance, { proven: true })).toMatchObject({ Feasible: 'no', Proven: 'yes' });
  });
});
