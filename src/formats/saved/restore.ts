import { isMethodId, METHOD_IDS, type MethodId } from '../../methods/methods';
import { checkSettings, SURVIVOR_RULES, type Settings } from '../../methods/settings';
import { InputError } from '../../model/inputError';
import { instanceFromTimes } from '../../model/instance';
import { checkJobCount, checkRange, MACHINES } from '../../model/limits';
import { defaultJobName, type Job, type Wmax } from '../../model/problem';
import { WAITING } from '../../model/schedule';
import type { Doc } from '../document';

export const FORMAT = 'evenload';
export const VERSION = 1;

/** What a field that is left out means. Links rely on it, so it does not follow the app's defaults. */
export const IMPLIED = {
  wmax: 'omega',
  methods: ['lpt', 'spt', 'rpt', 'ilsa', 'ga', 'optimal'],
  settings: {
    seed: 1,
    ga: { population: 200, generations: 100, crossover: 0.6, mutation: 0.4, survivors: 'best' },
    timeLimit: 10,
  },
  own: null,
} satisfies Partial<Doc>;

type Fields = Record<string, unknown>;

function refuse(field: string, wanted: string): never {
  throw new InputError(`“${field}” must be ${wanted}.`);
}

const isFields = (value: unknown): value is Fields =>
  typeof value === 'object' && value !== null && !Array.isArray(value);
const fields = (value: unknown, field: string) =>
  isFields(value) ? value : refuse(field, 'an object');
const list = (value: unknown, field: string): unknown[] =>
  Array.isArray(value) ? value : refuse(field, 'a list');
const number = (value: unknown, field: string) =>
  typeof value === 'number' ? value : refuse(field, 'a number');

function jobOf(value: unknown, index: number): Job {
  const { name = defaultJobName(index), time } = isFields(value) ? value : { time: value };
  if (typeof name !== 'string') throw new InputError(`The name of job ${index + 1} must be text.`);
  if (typeof time !== 'number' || time <= 0) {
    throw new InputError(`The time of job ${index + 1} must be a number above zero.`);
  }
  return { name, time };
}

function wmaxOf(value: unknown): Wmax {
  if (value === 'omega' || value === 'makespan' || typeof value === 'number') return value;
  return refuse('wmax', 'omega, makespan or a number');
}

function methodsOf(value: unknown): MethodId[] {
  const ids = list(value, 'methods');
  for (const id of ids) {
    if (typeof id !== 'string') refuse('methods', 'a list of names');
    if (!isMethodId(id)) {
      throw new InputError(
        `There is no method “${id.slice(0, 40)}”. The methods are ${METHOD_IDS.join(', ')}.`,
      );
    }
  }
  return METHOD_IDS.filter((id) => ids.includes(id));
}

function settingsOf(value: unknown): Settings {
  const given: Fields = { ...IMPLIED.settings, ...fields(value, 'settings') };
  const ga: Fields = { ...IMPLIED.settings.ga, ...fields(given.ga, 'ga') };
  const settings = {
    seed: number(given.seed, 'seed'),
    ga: {
      population: number(ga.population, 'population'),
      generations: number(ga.generations, 'generations'),
      crossover: number(ga.crossover, 'crossover'),
      mutation: number(ga.mutation, 'mutation'),
      survivors:
        SURVIVOR_RULES.find((rule) => rule === ga.survivors) ??
        refuse('survivors', SURVIVOR_RULES.join(' or ')),
    },
    timeLimit: number(given.timeLimit, 'timeLimit'),
  };
  checkSettings(settings);
  return settings;
}

function ownOf(value: unknown, jobCount: number): number[] {
  const machines = list(value, 'own');
  if (machines.length !== jobCount) refuse('own', 'a list with one machine for each job');
  const range = { ...MACHINES, label: 'A machine in “own”' };
  return machines.map((machine) =>
    machine === null ? WAITING : checkRange(number(machine, 'own'), range) - 1,
  );
}

/** The one way in for whatever comes from storage, a file or a link. Throws an InputError. */
export function restore(saved: unknown): Doc {
  if (!isFields(saved) || saved.format !== FORMAT) {
    throw new InputError('It is not an Evenload document.');
  }
  if (number(saved.version, 'version') > VERSION) {
    throw new InputError(`It comes from a newer Evenload (format version ${saved.version}).`);
  }
  if (saved.version !== VERSION) refuse('version', String(VERSION));

  const given: Fields = { ...IMPLIED, ...saved };
  const listed = list(given.jobs, 'jobs');
  checkJobCount(listed.length);
  const jobs = listed.map(jobOf);
  const machines = number(given.machines, 'machines');
  const wmax = wmaxOf(given.wmax);
  // The model's own checks, with a stand-in for the jobs of an empty list.
  instanceFromTimes(jobs.length > 0 ? jobs.map((job) => job.time) : [1], machines, wmax);
  return {
    jobs,
    machines,
    wmax,
    methods: methodsOf(given.methods),
    settings: settingsOf(given.settings),
    own: given.own === null ? null : ownOf(given.own, jobs.length),
  };
}

export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text.trimStart());
  } catch {
    throw new InputError('It is cut off or damaged: it is not valid JSON.');
  }
}

export const parseSaved = (text: string): Doc => restore(parseJson(text));

const OPENING = /^\s*\{/;
const MARK = /"format"\s*:\s*"evenload"/;

/** The text of a file or paste that claims to be one of our documents; null for anything else. */
export function savedTextOf(source: string | Uint8Array): string | null {
  const textOf = (end?: number) =>
    typeof source === 'string' ? source : new TextDecoder().decode(source.subarray(0, end));
  if (!OPENING.test(textOf(200))) return null;
  const text = textOf();
  return MARK.test(text) ? text : null;
}
