import { Random } from '../src/model/random';

/**
 * The yardstick for GA-BM's speed: the same algorithm at the same defaults, written the obvious
 * way, with plain arrays and with loads recomputed whenever they are needed. Returns the best SI.
 */
export function plainGa(times: number[], machines: number, seed: number): number {
  const random = new Random(seed);
  const longest = Math.max(...times);
  const omega = (times.reduce((sum, time) => sum + time) - longest) / machines + longest;

  function loadsOf(genes: number[]): number[] {
    const loads = new Array<number>(machines).fill(0);
    for (let job = 0; job < genes.length; job++) loads[genes[job]] += times[job];
    return loads;
  }
  function openMachines(loads: number[], job: number): number[] {
    const open = [];
    for (let i = 0; i < machines; i++) if (loads[i] + times[job] <= omega) open.push(i);
    return open;
  }
  const pick = (list: number[]) => list[random.below(list.length)];
  const scored = (genes: number[]) => ({
    genes,
    si: Math.sqrt(loadsOf(genes).reduce((sum, load) => sum + (omega - load) ** 2, 0)),
  });

  let population = Array.from({ length: 200 }, () => {
    const loads = new Array<number>(machines).fill(0);
    return scored(
      times.map((time, job) => {
        const machine = pick(openMachines(loads, job));
        loads[machine] += time;
        return machine;
      }),
    );
  });

  for (let generation = 0; generation < 100; generation++) {
    const totalFitness = population.reduce((sum, { si }) => sum + 1 / si, 0);
    const spin = () => {
      let ball = random.next() * totalFitness;
      return (population.find(({ si }) => (ball -= 1 / si) <= 0) ?? population[0]).genes;
    };
    const children: number[][] = [];
    while (children.length < population.length) {
      const [a, b] = [spin(), spin()];
      let pair = [a.slice(), b.slice()];
      if (random.next() < 0.6) {
        const cuts = [random.below(times.length), random.below(times.length)];
        for (let job = Math.min(...cuts), last = Math.max(...cuts); job <= last; job++) {
          pair[0][job] = b[job];
          pair[1][job] = a[job];
        }
        if (pair.some((genes) => Math.max(...loadsOf(genes)) > omega))
          pair = [a.slice(), b.slice()];
      }
      children.push(...pair);
    }
    for (const genes of children) {
      if (random.next() >= 0.4) continue;
      const job = random.below(times.length);
      const open = openMachines(loadsOf(genes), job).filter((machine) => machine !== genes[job]);
      if (open.length > 0) genes[job] = pick(open);
    }
    const ranked = [...population, ...children.map(scored)].sort((a, b) => a.si - b.si);
    const repeats = (rank: number) => rank > 0 && ranked[rank].si === ranked[rank - 1].si;
    population = [
      ...ranked.filter((_, rank) => !repeats(rank)),
      ...ranked.filter((_, rank) => repeats(rank)),
    ].slice(0, population.length);
  }
  return population[0].si;
}
