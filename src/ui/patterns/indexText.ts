import { formatFixed, formatRounded, formatTime } from '../../formats/numbers';
import type { IndexId } from '../../methods/patterns/indices';
import { GLOSSARY } from '../controls/glossary';

/** Every index's symbol is plain text. */
export const symbolOf = (id: IndexId) => String(GLOSSARY[id].symbol);

export function formatIndex(id: IndexId, value: number): string {
  if (id === 'makespan') return formatTime(value);
  return id === 'si' ? formatFixed(value) : formatRounded(value);
}

/** "8/6/3/3". */
export const formatLoads = (loads: number[]) => loads.map(formatTime).join('/');
