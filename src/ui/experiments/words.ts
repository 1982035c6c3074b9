import type { GapId } from '../../experiments/summary';
import { formatFixed, formatGap } from '../../formats/numbers';

/** What a gap is measured from. Without every proof, gap1's reference is not known to be optimal. */
export function referenceName(gap: GapId, allProven: boolean): string {
  if (gap === 'gap2') return 'LPT';
  return allProven ? 'the optimum' : 'the best SI found';
}

export const formatSi = (si: number | null, decimals = 2) =>
  si === null ? '–' : formatFixed(si, decimals);

/** A gap at two decimals, so that columns line up. Only an exact tie has no sign. */
export function formatPoints(gap: number | null): string {
  if (gap === null) return '–';
  const sign = gap === 0 ? '' : formatGap(gap)[0];
  return sign + formatFixed(Math.abs(gap) * 100);
}

export const formatPercent = (gap: number | null) => (gap === null ? '–' : `${formatPoints(gap)}%`);
