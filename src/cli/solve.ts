import type { Doc } from '../formats/document';
import { parseInRange, parseWmax } from '../formats/numberField';
import type { Highs } from '../methods/method';
import { isMethodId, METHOD_IDS, type MethodId } from '../methods/methods';
import { whyMilpRefused } from '../methods/milp/size';
import { runMethod } from '../methods/runMethod';
import { TIME_LIMIT, type Settings } from '../methods/settings';
import { whyImpossible } from '../model/bounds';
import { InputError } from '../model/inputError';
import { createInstance } from '../model/instance';
import { MACHINES, SEED } from '../model/limits';
import { readDoc } from './readInput';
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

type Flags = ReturnType<typeof parseFlags<{ options: typeof OPTIONS }>>['values'];

/** What the flags set, to lay over what the file brings. */
function flagsAsDoc(flags: Flags) {
  const doc: Partial<Doc> = {};
  const settings: Partial<Settings> = {};
  if (flags.machines !== undefined) doc.machines = parseInRange(flags.machines, MACHINES);
  if (flags.method !== undefined) doc.methods = parseMethods(flags.method);
  if (flags.wmax !== undefined) doc.wmax = parseWmax(flags.wmax);
  if (flags.seed !== undefined) settings.seed = parseInRange(flags.seed, SEED);
  if (flags['time-limit'] !== undefined)
    settings.timeLimit = parseInRange(flags['time-limit'], TIME_LIMIT);
  return { doc, settings };
}

export async function solve(args: string[]): Promise<void> {
  const { values: flags, positionals } = parseFlags({
    args,
    options: OPTIONS,
    allowPositionals: true,
  });
  if (positionals.length !== 1)
    throw new InputError('solve takes one file, or - for standard input. See evenload --help.');
  const given = flagsAsDoc(flags);
  const fromFile = await readDoc(positionals[0], flags);
  const { jobs, machines, wmax, methods, settings: fileSettings } = { ...fromFile, ...given.doc };
  if (machines === undefined) throw new InputError('Give the number of machines, as in -m 4.');
  if (methods.length === 0)
    throw new InputError('The file has no method chosen. Give one with --method.');
  const settings = { ...fileSettings, ...given.settings };

  const problem = { jobs, machines, wmax };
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
