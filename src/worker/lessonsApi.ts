import type { Instance } from '../model/instance';

// The first screen needs none of this, so it loads when first used.
export const lessonsApi = {
  listPatterns: async (instance: Instance) =>
    (await import('../methods/patterns/patterns')).listPatterns(instance),
  makeExercises: async (seed: number) =>
    (await import('../methods/exercises/exercises')).makeExercises(seed),
};
