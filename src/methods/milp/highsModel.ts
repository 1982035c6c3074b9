import type { ModelData } from 'highs';
import type { Instance } from '../../model/instance';
import type { Assignment } from '../../model/schedule';
import { constraints, Variables } from './formulation';
import { milpSize } from './size';

/** HiGHS's tolerances suit moderate numbers, so longer times are scaled down to about this. */
const LONGEST_TIME = 4096;

/** [P2] as HiGHS takes it, and the way between its variables and a schedule. */
export class HighsModel {
  /** Ticks to one unit of the model's time: a power of two, so that dividing loses nothing. */
  readonly unit: number = 1;
  private readonly variables: Variables;

  constructor(private readonly instance: Instance) {
    this.variables = new Variables(instance);
    while (instance.longest / this.unit > LONGEST_TIME) this.unit *= 2;
  }

  data(): ModelData {
    const { instance, unit } = this;
    const { variables: numCols, constraints: numRows } = milpSize(instance);
    const colCost = new Float64Array(numCols);
    for (const { y, j, k } of this.variables.pairings()) {
      colCost[y] = (instance.ticks[j] / unit) * (instance.ticks[k] / unit);
    }
    const [rowLower, rowUpper, starts, indices, values]: number[][] = [[], [], [0], [], []];
    for (const { variables, coefficients, sense, bound, inTicks } of constraints(instance)) {
      const divisor = inTicks ? unit : 1;
      rowLower.push(sense === '<=' ? -Infinity : bound / divisor);
      rowUpper.push(sense === '>=' ? Infinity : bound / divisor);
      values.push(...coefficients.map((coefficient) => coefficient / divisor));
      starts.push(indices.push(...variables));
    }
    return {
      ...{ numCols, numRows, colCost, rowLower, rowUpper },
      colLower: new Float64Array(numCols),
      colUpper: new Float64Array(numCols).fill(1),
      integrality: new Int32Array(numCols).fill(1),
      matrix: { format: 'csr', numRows, numCols, starts, indices, values },
    };
  }

  valuesOf(assignment: Assignment): Float64Array {
    const values = new Float64Array(milpSize(this.instance).variables);
    assignment.forEach((i, j) => (values[this.variables.x(i, j)] = 1));
    for (const { y, i, j, k } of this.variables.pairings()) {
      values[y] = Number(assignment[j] === i && assignment[k] === i);
    }
    return values;
  }

  /** Each job goes where its x is largest. */
  assignmentOf(values: Float64Array): Assignment {
    const { variables } = this;
    return new Int32Array(variables.jobs).map((_, j) => {
      let best = 0;
      for (let i = 1; i < variables.machines; i++) {
        if (values[variables.x(i, j)] > values[variables.x(best, j)]) best = i;
      }
      return best;
    });
  }
}
