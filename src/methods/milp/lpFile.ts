import { InputError } from '../../model/inputError';
import type { Instance } from '../../model/instance';
import { constraints, Variables } from './formulation';
import { whyLpFileRefused } from './size';

const LINE_WIDTH = 78;

/** `whole` ÷ 10^`decimals`, written out in full. */
function decimal(whole: bigint, decimals: number): string {
  const digits = String(whole).padStart(decimals + 1, '0');
  const point = digits.length - decimals;
  const fraction = digits.slice(point).replace(/0+$/, '');
  return digits.slice(0, point) + (fraction && `.${fraction}`);
}

function wrapped(words: string[]): string {
  const lines = [''];
  for (const word of words) {
    if (lines[lines.length - 1].length + word.length >= LINE_WIDTH) lines.push('  ');
    lines[lines.length - 1] += ` ${word}`;
  }
  return lines.join('\n');
}

function term(coefficient: bigint, decimals: number, name: string): string {
  const size = decimal(coefficient < 0n ? -coefficient : coefficient, decimals);
  return `${coefficient < 0n ? '-' : '+'} ${size === '1' ? '' : `${size} `}${name}`;
}

const sum = ([first, ...others]: string[]) => [first.replace(/^\+ /, ''), ...others];

/** [P2] in the LP format that CPLEX, Gurobi and HiGHS read, in the user's unit of time. */
export function lpFile(instance: Instance): string {
  const refusal = whyLpFileRefused(instance);
  if (refusal) throw new InputError(refusal);
  const { ticks, machines, scale } = instance;
  const decimals = String(scale).length - 1;
  const variables = new Variables(instance);

  const names: string[] = [];
  for (let i = 0; i < machines; i++) {
    for (let j = 0; j < ticks.length; j++) names[variables.x(i, j)] = `x_${i + 1}_${j + 1}`;
  }
  const objective: string[] = [];
  for (const { y, i, j, k } of variables.pairings()) {
    names[y] = `y_${i + 1}_${j + 1}_${k + 1}`;
    objective.push(term(BigInt(ticks[j]) * BigInt(ticks[k]), 2 * decimals, names[y]));
  }
  if (objective.length === 0) objective.push(`0 ${names[0]}`);

  const rows = Array.from(constraints(instance), (row) => {
    const terms = row.variables.map((variable, at) =>
      term(BigInt(row.coefficients[at]), row.inTicks ? decimals : 0, names[variable]),
    );
    const bound = row.inTicks ? decimal(BigInt(row.bound), decimals) : row.bound;
    return wrapped([`${row.name}:`, ...sum(terms), `${row.sense} ${bound}`]);
  });

  return [
    '\\ Model [P2] of Wang, Zheng and Liu, doi:10.3390/app13158720',
    `\\ Jobs: ${ticks.length}. Machines: ${machines}.`,
    '\\ x_i_j = 1: job j is on machine i. y_i_j_k = 1: so are both jobs j < k.',
    '\\ Sum of squared loads = sum of squared times + 2 * objective.',
    '\\ Set the relative MIP gap to 0: schedules differ by less than its default.',
    'Minimize',
    wrapped(['obj:', ...sum(objective)]),
    'Subject To',
    rows.join('\n'),
    'Binaries',
    wrapped(names),
    'End\n',
  ].join('\n');
}
