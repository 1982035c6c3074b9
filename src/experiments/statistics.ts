import { sumOf } from '../model/sum';
/** Null for no values, or where any is missing: a mean of the rest would not compare fairly. */
export function mean(values: (number | null)[]): number | null {
  if (values.length === 0 || values.includes(null)) return null;
  return sumOf(values as number[]) / values.length;
}

/** The sample standard deviation; null for fewer than two values, or where any is missing. */
export function standardDeviation(values: (number | null)[]): number | null {
  const centre = mean(values);
  if (centre === null || values.length < 2) return null;
  const squares = (values as number[]).reduce((sum, value) => sum + (value - centre) ** 2, 0);
  return Math.sqrt(squares / (values.length - 1));
}
