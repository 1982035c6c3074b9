import { Random } from '../model/random';
import { uniformTimes, type GeneratorSettings } from './generator';
import { mixSeed } from './seeds';

interface Distribution {
  label: string;
  /** Chooses a job's time among five uniform draws in rising order; absent for a single draw. */
  pick?: (draws: number[], random: Random) => number;
}

const DRAWS = 5;

/**
 * The keys are public: links use them. Choosing among uniform draws keeps every time within the
 * range and on its grid, and needs no logarithm, whose last bit differs between browsers.
 */
export const DISTRIBUTIONS = {
  uniform: { label: 'Uniform' },
  bell: { label: 'Bell-shaped', pick: (draws) => draws[2] },
  skewed: { label: 'Mostly short', pick: (draws) => draws[0] },
  bimodal: {
    label: 'Short or long',
    pick: (draws, random) => draws[random.below(2) * (DRAWS - 1)],
  },
} satisfies Record<string, Distribution>;

export type DistributionId = keyof typeof DISTRIBUTIONS;

export const DISTRIBUTION_IDS = Object.keys(DISTRIBUTIONS) as DistributionId[];

export function drawTimes(id: DistributionId, settings: GeneratorSettings): number[] {
  const { pick }: Distribution = DISTRIBUTIONS[id];
  if (!pick) return uniformTimes(settings);
  const lists = Array.from({ length: DRAWS }, (_, draw) =>
    uniformTimes({ ...settings, seed: mixSeed(settings.seed, draw) }),
  );
  const random = new Random(mixSeed(settings.seed, DRAWS));
  return lists[0].map((_, job) =>
    pick(
      lists.map((list) => list[job]).sort((a, b) => a - b),
      random,
    ),
  );
}
