import { bounds } from './bounds/bounds';
import { example1, example2 } from './examples/examples';
import { ga } from './ga/ga';
import { hardness } from './hardness/hardness';
import type { Lesson } from './lesson';
import { listRules } from './listRules/listRules';
import { wmax } from './wmax/wmax';

/** In teaching order. */
export const LESSONS: Lesson[] = [example1, example2, bounds, listRules, ga, hardness, wmax];
