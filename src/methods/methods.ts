import { ga } from './ga/ga';
import { ilsa } from './ilsa';
import { kk } from './karmarkarKarp';
import { lpt, rpt, spt } from './listScheduling';
import type { Method } from './method';
import { milp } from './milp/milp';
import { multifit } from './multifit';
import { optimal } from './optimal/optimal';

/** Every method, in the order shown. The keys are public: links and `--method` use them. */
export const METHODS = { lpt, spt, rpt, ilsa, ga, kk, multifit, optimal, milp } satisfies Record<
  string,
  Method
>;

export type MethodId = keyof typeof METHODS;

export const METHOD_IDS = Object.keys(METHODS) as MethodId[];

export const DEFAULT_METHODS: MethodId[] = ['lpt', 'spt', 'rpt', 'ilsa', 'ga', 'optimal'];

export function isMethodId(id: string): id is MethodId {
  return Object.hasOwn(METHODS, id);
}
