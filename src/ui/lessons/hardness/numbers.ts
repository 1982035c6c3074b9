import { parseInRange } from '../../../formats/numberField';
import { InputError, messageOf } from '../../../model/inputError';
import { sumOf } from '../../../model/sum';
import { setup } from '../parts/setup';

const EXAMPLE = [14, 5, 11, 9, 3, 16, 8];
const COUNT = { min: 2, max: 12 };
const NUMBER = { label: 'Each number', min: 1, max: 1_000_000, whole: true };

export const MACHINES = { min: 2, max: 6, initial: 4 };

export function parseNumbers(text: string): number[] {
  const numbers = text
    .split(/[\s,;]+/)
    .filter(Boolean)
    .map((word) => parseInRange(word, NUMBER));
  if (numbers.length < COUNT.min || numbers.length > COUNT.max) {
    throw new InputError(`Enter ${COUNT.min} to ${COUNT.max} numbers, not ${numbers.length}.`);
  }
  return numbers;
}

/** The numbers in a link; the example, and why, where they cannot be read. */
export function readNumbers(text?: string): { numbers: number[]; error?: string } {
  try {
    return { numbers: text === undefined ? EXAMPLE : parseNumbers(text) };
  } catch (error) {
    return { numbers: EXAMPLE, error: `The link’s numbers were not used. ${messageOf(error)}` };
  }
}

/** Theorem 2: the numbers as jobs, and a job of half their total for each machine past the second. */
export function reduction(numbers: number[], machines: number) {
  const fillers = Array<number>(machines - 2).fill(sumOf(numbers) / 2);
  return setup([...numbers, ...fillers], machines, 'makespan');
}

/** The numbers on two machines under ω, since Theorem 1 needs a fixed limit. */
export const underFixedLimit = (numbers: number[]) => setup(numbers, 2);

/** A first split to improve on: the numbers dealt out in turn. */
export const dealt = (numbers: number[]) => numbers.map((_, at) => (at % 2) + 1).join('');
