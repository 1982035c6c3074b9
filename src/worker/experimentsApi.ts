import type { Draw, Setup } from '../experiments/setup';
import { loadHighs } from './loadHighs';

export const experimentsApi = {
  runTrial: async (setup: Setup, draw: Draw) =>
    (await import('../experiments/trial')).runTrial(setup, draw, loadHighs),
};
