import type { Fraction, Instance } from './instance';
import { heaviestMachine, lightestMachine, loadsOf } from './schedule';

/** Everything that is measured of one schedule, in the user's unit of time. */
export interface Evaluation {
  loads: number[];
  /** Wmax − W for each machine; negative over the limit. */
  idle: number[];
  /** The Wmax in force for this schedule. */
  wmax: number;
  si: number;
  siSquared: number;
  /** √Σ(W − μ)²: the part of SI that a schedule can change under a fixed limit. */
  spread: number;
  makespan: number;
  arpi: number;
  rpi: number;
  tb: number;
  mwd: number;
  nsswd: number;
  feasible: boolean;
  /** The load above the limit, over all machines. */
  overflow: number;
  /** SI² times a constant of the instance, exactly. Compare with `compareEvaluations`. */
  exactSiSquared: bigint;
}

const sumOfSquares = (values: bigint[]) => values.reduce((sum, value) => sum + value * value, 0n);

export function evaluateLoads(instance: Instance, loadTicks: Float64Array): Evaluation {
  const { scale, machines, limit, maxLoad } = instance;
  const heaviest = loadTicks[heaviestMachine(loadTicks)];
  const lightest = loadTicks[lightestMachine(loadTicks)];
  const loads = Array.from(loadTicks, BigInt);
  const m = BigInt(machines);
  const total = loads.reduce((sum, load) => sum + load);

  const wmax: Fraction = limit ?? { numerator: BigInt(heaviest), denominator: 1n };
  const idle = loads.map((load) => wmax.numerator - wmax.denominator * load);
  const idleUnit = Number(wmax.denominator) * scale;
  const exactSiSquared = sumOfSquares(idle);
  const siSquared = Number(exactSiSquared) / (idleUnit * idleUnit);

  // m·(W − μ) is whole, so the deviations lose nothing to rounding.
  const deviations = loads.map((load) => m * load - total);
  const deviationUnit = machines * scale;
  const spreadTimesM = Math.sqrt(Number(sumOfSquares(deviations)));
  const rpi = Number(m * BigInt(heaviest) - total) / (heaviest || 1);

  return {
    loads: Array.from(loadTicks, (load) => load / scale),
    idle: idle.map((gap) => Number(gap) / idleUnit),
    wmax: Number(wmax.numerator) / idleUnit,
    si: Math.sqrt(siSquared),
    siSquared,
    spread: spreadTimesM / deviationUnit,
    makespan: heaviest / scale,
    arpi: rpi / machines,
    rpi,
    tb: Number(deviations.reduce((sum, d) => sum + (d < 0n ? -d : d), 0n)) / deviationUnit,
    mwd: (heaviest - lightest) / (heaviest || 1),
    nsswd: spreadTimesM / (Number(total) || 1),
    feasible: heaviest <= maxLoad,
    overflow: Number(idle.reduce((sum, gap) => (gap < 0n ? sum - gap : sum), 0n)) / idleUnit,
    exactSiSquared,
  };
}

export function evaluate(instance: Instance, assignment: ArrayLike<number>): Evaluation {
  return evaluateLoads(instance, loadsOf(instance, assignment));
}

/** Negative when `a` is the better schedule: feasible first, then least overflow, then least SI. */
export function compareEvaluations(a: Evaluation, b: Evaluation): number {
  return (
    Math.sign(a.overflow - b.overflow) || Math.sign(Number(a.exactSiSquared - b.exactSiSquared))
  );
}

/** (SI − reference)/reference, signed; null where the reference is zero and SI is not. */
export function gap(si: number, reference: number): number | null {
  if (si === reference) return 0;
  return reference === 0 ? null : (si - reference) / reference;
}
