import { loadHighs } from '../../fixtures/highs.js';
import { uniformTimes } from '../../src/experiments/generator';
import { instanceFromTimes, type Instance } from '../../src/model/instance';
import type { MethodId } from '../../src/methods/methods';
import { runMethod, type Result } from '../../src/methods/runMethod';
import { DEFAULT_SETTINGS } from '../../src/methods/settings';

export interface Size {
  jobs: number;
  machines: number;
  min: number;
  max: number;
  decimals: number;
}

export function generate({ jobs, machines, ...range }: Size, seed: number): Instance {
  return instanceFromTimes(uniformTimes({ count: jobs, ...range, seed }), machines);
}

export function solve(id: MethodId, instance: Instance, timeLimit = 10): Promise<Result> {
  return runMethod(id, instance, { settings: { ...DEFAULT_SETTINGS, timeLimit }, loadHighs });
}

export function median(values: number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

export const figure = (value: number): string =>
  value.toLocaleString('en-US', { maximumSignificantDigits: 3 });

/** Prints a target with what was measured. A missed one makes the run exit with 1. */
export function target(goal: string, measured: string, met: boolean): void {
  console.log(`${met ? 'met   ' : 'MISSED'}  ${goal}: ${measured}`);
  if (!met) process.exitCode = 1;
}
