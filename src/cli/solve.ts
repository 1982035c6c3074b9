import { parseInRange, parseWmax } from '../formats/numberField';
import type { Highs } from '../methods/method';
import { DEFAULT_METHODS, isMethodId, METHOD_IDS, type MethodId } from '../methods/methods';
import { whyMilpRefused } from '../methods/milp/size';
import { runMethod } from '../methods/runMethod';
import { DEFAULT_SETTINGS, TIME_LIMIT } from '../methods/settings';
import { whyImpossible } from '../model/bounds';
import { InputError } from '../model/inputError';
import { createInstance } from '../model/instance';
import { MACHINES, SEED } from '../model/limits';
import { readBytes, readJobsStrictly } from './readInput';
import { asJson, asTable, type Solved } from './report';
import { parseFlags } from './usage';

const TEXT = { type: 'string' } as const;
const OPTIONS = {
  machines: { ...TEXT, short: 'm' },
  method: { ...TEXT, multiple: true },
  wmax: TEXT,
  seed: TEXT,
  'time-limit': TEXT,
  json: { type: 'boolean' },
  ...{ column: TEXT, sheet: TEXT, decimal: TEXT, layout: TEXT },
} as const;

let highs: Promise<Highs> | undefined;
const loadHighs = () => (highs ??= import('highs').then(({ default: load }) => load()));

function parseMethods(lists: string[]): MethodId[] {
  const ids = lists.flatMap((list) => list.split(',')).map((id) => id.trim().toLowerCase());
  const unknown = ids.find((id) => !isMethodId(id));
  if (unknown !== undefined)
    throw new InputError(
      `There is no method “${unknown}”. The methods are ${METHOD_IDS.join(', ')}.`,
    );
  return [...new Set(ids as MethodId[])];
}

export async function solve(args: string[]): Promise<void> {
  const { values: flags, positionals } = parseFlags({
    args,
    options: OPTIONS,
    allowPositionals: true,
  });
  if (positionals.length !== 1)
    throw new InputError('solve takes one file, or - for standard input. See evenload --help.');
  const methods = flags.method ? parseMethods(flags.method) : DEFAULT_METHODS;
  const wmax = parseWmax(flags.wmax ?? 'omega');
  const settings = { ...DEFAULT_SETTINGS };
  if (flags.seed !== undefined) settings.seed = parseInRange(flags.seed, SEED);
  if (flags['time-limit'] !== undefined)
    settings.timeLimit = parseInRange(flags['time-limit'], TIME_LIMIT);

  const reading = await readJobsStrictly(await readBytes(positionals[0]), flags);
  for (const notice of reading.notices) console.error(notice);
  const machines =
    flags.machines === undefined ? reading.machines : parseInRange(flags.machines, MACHINES);
  if (machines === undefined) throw new InputError('Give the number of machines, as in -m 4.');

  const problem = { jobs: reading.jobs, machines, wmax };
  const instance = createInstance(problem);
  const refusal =
    whyImpossible(instance) ?? (methods.includes('milp') ? whyMilpRefused(instance) : null);
  if (refusal) throw new InputError(refusal);

  const solved: Solved = { problem, instance, results: [] };
  for (const method of methods) {
    solved.results.push({
      method,
      ...(await runMethod(method, instance, { settings, loadHighs })),
    });
  }
  console.log(flags.json ? asJson(solved) : asTable(solved));
}
