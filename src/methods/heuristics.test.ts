import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { RUNS, smallProblem } from '../../fixtures/arbitraries';
import knownAnswers from '../../fixtures/cases/known-answers.json';
import { optimalLoads } from '../../fixtures/exhaustive';
import { boundsOf } from '../model/bounds';
import { compareEvaluations } from '../model/evaluate';
import { instanceFromTimes } from '../model/instance';
import { loadsOf } from '../model/schedule';
import { countSteps, stepsFrom } from './replay';
import { runMethod } from './runMethod';
import { DEFAULT_SETTINGS } from './settings';

const quick = (seed) => ({
  ...DEFAULT_SETTINGS,
  seed,
  ga: { ...DEFAULT_SETTINGS.ga, population: 11, generations: 8 },
});
const run = (id, instance, seed = 1) => runMethod(id, instance, { settings: quick(seed) });
const heaviestFirst = ({ evaluation }) => evaluation.loads.toSorted((a, b) => b - a);
const forAll = (check) =>
  fc.assert(fc.asyncProperty(smallProblem, fc.constantFrom('omega', 'makespan'), check), RUNS);
const allSteps = (method, instance, seed = 1) =>
  stepsFrom({ method, instance, settings: quick(seed) }, 0, Infinity);

describe.each(['lpt', 'spt', 'ilsa'])('%s', (id) => {
  test.each(knownAnswers)('gives the known loads: $name', async (known) => {
    const instance = instanceFromTimes(known.times, known.machines, known.limit);
    expect(heaviestFirst(await run(id, instance))).toEqual(known[id]);
  });
});

describe.each(['lpt', 'spt', 'rpt', 'ilsa', 'ga', 'kk', 'multifit'])('%s', (id) => {
  test('places each job once, repeats from a seed, and stays within the bounds', () =>
    forAll(async ({ times, machines, seed }, wmax) => {
      const instance = instanceFromTimes(times, machines, wmax);
      const { assignment, evaluation } = await run(id, instance, seed);
      expect(assignment).toHaveLength(times.length);
      expect(assignment.every((machine) => machine >= 0 && machine < machines)).toBe(true);
      expect((await run(id, instance, seed)).assignment).toEqual(assignment);

      const { lower, upper, omega } = boundsOf(instance);
      if (id !== 'multifit') expect(evaluation.makespan).toBeLessThanOrEqual(omega);
      expect(evaluation.si).toBeGreaterThanOrEqual(lower * (1 - 1e-12));
      if (evaluation.makespan <= omega)
        expect(evaluation.si).toBeLessThanOrEqual(upper * (1 + 1e-12));
    }));

  test('ends its playback on its result', () =>
    forAll(async ({ times, machines, seed }, wmax) => {
      const instance = instanceFromTimes(times, machines, wmax);
      const replay = { method: id, instance, settings: quick(seed) };
      const [last, ...beyond] = await stepsFrom(replay, (await countSteps(replay)) - 1, 5);
      expect(beyond).toEqual([]);
      expect(last.assignment).toEqual((await run(id, instance, seed)).assignment);
    }));
});

test('ties go to the lower machine, then the lower job', async () => {
  const { assignment } = await run('lpt', instanceFromTimes([0.3, 0.2, 0.1, 0.3, 0.1], 3));
  expect([...assignment]).toEqual([0, 2, 2, 1, 0]);
});

describe('ILSA', () => {
  test('is never worse than LPT', () =>
    forAll(async ({ times, machines }, wmax) => {
      const instance = instanceFromTimes(times, machines, wmax);
      const [ilsa, lpt] = [await run('ilsa', instance), await run('lpt', instance)];
      expect(compareEvaluations(ilsa.evaluation, lpt.evaluation)).toBeLessThanOrEqual(0);
    }));

  test('plays Figure 6 as 29/23, a swap of J2 and J6, then 27/25', async () => {
    const instance = instanceFromTimes([8, 9, 8, 6, 8, 7, 6], 2, 29);
    const steps = await allSteps('ilsa', instance);
    expect(steps.map((step) => step.kind)).toEqual([
      'from-lpt',
      'find-swap',
      'swap',
      'swaps-end',
      'moves-end',
    ]);
    expect([...loadsOf(instance, steps[0].assignment)]).toEqual([29, 23]);
    expect(steps[2]).toMatchObject({ longest: 1, job: 5, delta: 6 });
    expect([...loadsOf(instance, steps[2].assignment)]).toEqual([27, 25]);
  });

  test('reaches its move phase on 12, 11, 8, 8, 8, 2, 1', async () => {
    const steps = await allSteps('ilsa', instanceFromTimes([12, 11, 8, 8, 8, 2, 1], 2));
    expect(steps.map((step) => step.kind)).toContain('move');
  });
});

describe('Karmarkar–Karp', () => {
  test('on two machines leaves the difference that repeated differencing leaves', () =>
    forAll(async ({ times }) => {
      const rest = times.slice();
      while (rest.sort((a, b) => a - b).length > 1) rest.push(rest.pop() - rest.pop());
      const [heavy, light] = heaviestFirst(await run('kk', instanceFromTimes(times, 2)));
      expect(heavy - light).toBe(rest[0]);
    }));

  test('matches differencing on whole tuples of loads', () =>
    forAll(async ({ times, machines }) => {
      const spread = ({ loads }) => loads[0] - loads.at(-1);
      const groups = times.map((time, job) => ({
        job,
        loads: Array(machines).fill(0).with(0, time),
      }));
      while (groups.length > 1) {
        const [a, b] = groups.sort((x, y) => spread(y) - spread(x) || x.job - y.job).splice(0, 2);
        const loads = a.loads.map((load, i) => load + b.loads.at(-1 - i)).sort((x, y) => y - x);
        groups.push({ job: Math.min(a.job, b.job), loads });
      }
      expect(heaviestFirst(await run('kk', instanceFromTimes(times, machines)))).toEqual(
        groups[0].loads,
      );
    }));
});

describe('MULTIFIT', () => {
  test('solves LPT’s worst case', async () => {
    const result = await run('multifit', instanceFromTimes([5, 5, 4, 4, 3, 3, 3], 3));
    expect(heaviestFirst(result)).toEqual([9, 9, 9]);
  });

  test('keeps the makespan within 13/11 of a smoothest schedule’s', () =>
    forAll(async (problem) => {
      const times = problem.times.slice(0, 8);
      const { evaluation } = await run('multifit', instanceFromTimes(times, problem.machines));
      expect(evaluation.makespan).toBeLessThanOrEqual(
        (13 / 11) * optimalLoads(times, problem.machines)[0],
      );
    }));
});

test('a seed gives what it has always given, since links rely on that', async () => {
  const instance = instanceFromTimes([11, 6, 13, 14, 7, 7, 6, 11, 8, 8], 3);
  const assignmentOf = async (id) =>
    (await runMethod(id, instance, { settings: DEFAULT_SETTINGS })).assignment.join('');
  expect([await assignmentOf('rpt'), await assignmentOf('ga')]).toEqual([
    '0012101022',
    '2212001100',
  ]);
});
