import { example1, example2 } from './examples/examples';
import type { Lesson } from './lesson';

/** In teaching order. */
export const LESSONS: Lesson[] = [example1, example2];
