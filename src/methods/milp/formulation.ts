import type { Instance } from '../../model/instance';

/** The variables of [P2], all binary, by index. */
export class Variables {
  readonly jobs: number;
  readonly machines: number;

  constructor({ ticks, machines }: Instance) {
    this.jobs = ticks.length;
    this.machines = machines;
  }

  /** Whether job j is on machine i. */
  x(i: number, j: number): number {
    return i * this.jobs + j;
  }

  /** Every y: whether jobs j < k are both on machine i. They follow the x. */
  *pairings(): Generator<{ y: number; i: number; j: number; k: number }> {
    let y = this.machines * this.jobs;
    for (let i = 0; i < this.machines; i++) {
      for (let j = 0; j < this.jobs; j++) {
        for (let k = j + 1; k < this.jobs; k++) yield { y: y++, i, j, k };
      }
    }
  }
}

export interface Constraint {
  name: string;
  variables: number[];
  coefficients: number[];
  sense: '=' | '<=' | '>=';
  bound: number;
  /** Whether the coefficients and the bound are times, in ticks. */
  inTicks?: boolean;
}

/** [P2]'s constraints. The solver and the LP file both read them here. */
export function* constraints(instance: Instance): Generator<Constraint> {
  const variables = new Variables(instance);
  const machines = Array.from({ length: variables.machines }, (_, i) => i);
  const times = [...instance.ticks];
  for (let j = 0; j < times.length; j++) {
    yield {
      name: `job_${j + 1}`,
      variables: machines.map((i) => variables.x(i, j)),
      coefficients: machines.map(() => 1),
      sense: '=',
      bound: 1,
    };
  }
  for (const i of machines) {
    yield {
      name: `load_${i + 1}`,
      variables: times.map((_, j) => variables.x(i, j)),
      coefficients: times,
      sense: '<=',
      // Loads are whole ticks and never above the total, so this is Wmax without its rounding.
      bound: Math.min(instance.maxLoad, instance.total),
      inTicks: true,
    };
  }
  for (const { y, i, j, k } of variables.pairings()) {
    const suffix = `${i + 1}_${j + 1}_${k + 1}`;
    const [first, second] = [variables.x(i, j), variables.x(i, k)];
    yield {
      name: `both_${suffix}`,
      variables: [y, first, second],
      coefficients: [1, -1, -1],
      sense: '>=',
      bound: -1,
    };
    yield {
      name: `only_${suffix}`,
      variables: [y, first],
      coefficients: [1, -1],
      sense: '<=',
      bound: 0,
    };
  }
}
