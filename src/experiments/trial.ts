import type { Doc } from '../formats/document';
import type { Context } from '../methods/method';
import { METHODS, type MethodId } from '../methods/methods';
import { runMethod } from '../methods/runMethod';
import type { Settings } from '../methods/settings';
import { InputError } from '../model/inputError';
import { instanceFromTimes, type Instance } from '../model/instance';
import { jobsFromTimes } from '../model/problem';
import { drawTimes } from './distributions';
import { mixSeed } from './seeds';
import { entrantsOf, type Draw, type Setup } from './setup';

export interface Solved {
  si: number;
  /** For telling a tie from a near miss. */
  exactSiSquared: bigint;
  proven: boolean;
  ms: number;
}

export type Outcome = Solved | { failure: string };

/** One instance's outcomes, in the order of `entrantsOf`. */
export interface Trial extends Draw {
  outcomes: Outcome[];
}

export const isSolved = (outcome: Outcome): outcome is Solved => 'si' in outcome;

/** An instance depends on its own name alone, not on the other rows or on who computes it. */
export function seedsOf(seed: number, { m, n, repetition }: Draw) {
  return {
    times: mixSeed(seed, m, n, repetition, 0),
    methods: mixSeed(seed, m, n, repetition, 1),
  };
}

function timesOf({ distribution, min, max, decimals, seed }: Setup, draw: Draw): number[] {
  const settings = { count: draw.n, min, max, decimals, seed: seedsOf(seed, draw).times };
  return drawTimes(distribution, settings);
}

function settingsOf({ seed, timeLimit }: Setup, draw: Draw, ga: Settings['ga']): Settings {
  return { seed: seedsOf(seed, draw).methods, ga, timeLimit };
}

/** An instance as the workbench takes it, to give the same results there. */
export function docOf(setup: Setup, draw: Draw, ga = setup.ga): Doc {
  return {
    jobs: jobsFromTimes(timesOf(setup, draw)),
    machines: draw.m,
    wmax: 'omega',
    methods: setup.methods,
    settings: settingsOf(setup, draw, ga),
    own: null,
  };
}

async function attempt(id: MethodId, instance: Instance, context: Context): Promise<Outcome> {
  try {
    const { evaluation, proven, ms } = await runMethod(id, instance, context);
    if (!evaluation?.feasible) return { failure: 'It found no schedule within ω.' };
    return { si: evaluation.si, exactSiSquared: evaluation.exactSiSquared, proven, ms };
  } catch (error) {
    // One method's refusal of one size should not cost the others their results.
    if (error instanceof InputError) return { failure: error.message };
    throw error;
  }
}

const warm = new Set<MethodId>();

/** Compiling an instant method takes far longer than running it, so its first run is not counted. */
async function warmUp(id: MethodId, instance: Instance, context: Context): Promise<void> {
  if (warm.has(id) || METHODS[id].pace !== 'instant') return;
  warm.add(id);
  await attempt(id, instance, context);
}

export async function runTrial(
  setup: Setup,
  draw: Draw,
  loadHighs?: Context['loadHighs'],
): Promise<Trial> {
  const instance = instanceFromTimes(timesOf(setup, draw), draw.m);
  const outcomes: Outcome[] = [];
  for (const { method, ga } of entrantsOf(setup)) {
    const context = { settings: settingsOf(setup, draw, ga), loadHighs };
    await warmUp(method, instance, context);
    outcomes.push(await attempt(method, instance, context));
  }
  return { ...draw, outcomes };
}
