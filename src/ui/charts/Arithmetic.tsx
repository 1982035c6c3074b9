import { formatFixed, formatRounded, formatTime } from '../../formats/numbers';
import type { Evaluation } from '../../model/evaluate';

const MAX_TERMS = 12;

const shows = (text: string, value: number) => Number(text.replace('−', '-')) === value;

/** Exact where a short decimal will do, else rounded. */
function written(value: number): string {
  return shows(formatTime(value), value) ? formatTime(value) : formatRounded(value);
}

/** SI worked out with the schedule's own numbers: √(0² + 2² + 5² + 5²) = √54 ≈ 7.35. */
export function siArithmetic({ idle, siSquared, si }: Evaluation): string {
  const terms = idle.map((gap) => (gap < 0 ? `(${written(gap)})²` : `${written(gap)}²`));
  const shown =
    terms.length > MAX_TERMS ? [...terms.slice(0, MAX_TERMS - 2), '…', terms.at(-1)] : terms;
  const exactSum = [...idle, siSquared].every((value) => shows(written(value), value));
  const root = shows(formatTime(si), si) ? `= ${formatTime(si)}` : `≈ ${formatFixed(si)}`;
  return `√(${shown.join(' + ')}) ${exactSum ? '=' : '≈'} √${written(siSquared)} ${root}`;
}

export function Arithmetic({ evaluation }: { evaluation: Evaluation }) {
  // A line may break before a sign, but never after one.
  const text = siArithmetic(evaluation).replace(/([+=≈]) /g, '$1\u00a0');
  return <p className="rounded-md bg-sunken px-2 py-1 text-center text-balance">{text}</p>;
}
