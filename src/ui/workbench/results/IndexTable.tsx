import clsx from 'clsx';
import {
  decimalsToTellApart,
  formatDuration,
  formatFixed,
  formatGap,
  formatTime,
} from '../../../formats/numbers';
import { Badge } from '../../controls/Badge';
import { ScrollArea } from '../../controls/ScrollArea';
import { Term } from '../../controls/Term';
import type { Comparison } from './useComparison';

/** Each index with the fewest decimals that it is shown to; C is a load, so it is shown exactly. */
const INDICES = { si: 2, spread: 2, makespan: null, arpi: 3, rpi: 3, tb: 2, mwd: 3, nsswd: 3 };
const INDEX_IDS = Object.keys(INDICES) as (keyof typeof INDICES)[];

export function IndexTable({
  comparison: { visible, optimum, covered },
}: {
  comparison: Comparison;
}) {
  const gaps = optimum ? (['gap1', 'gap2'] as const) : (['gap2'] as const);
  const columns = INDEX_IDS.map((id) => {
    const values = visible.map(({ evaluation }) => evaluation[id]);
    const fewest = INDICES[id];
    const decimals = fewest && Math.max(fewest, decimalsToTellApart(values));
    const least = Math.min(...values.filter((_, row) => visible[row].evaluation.feasible));
    return {
      id,
      least,
      format: (value: number) => (decimals ? formatFixed(value, decimals) : formatTime(value)),
    };
  });

  return (
    <ScrollArea label="All indices">
      <table className="data-table">
        <thead>
          <tr>
            <th scope="col">Method</th>
            {[...INDEX_IDS, ...gaps].map((id) => (
              <th key={id} scope="col">
                <Term id={id} />
              </th>
            ))}
            <th scope="col">Time</th>
          </tr>
        </thead>
        <tbody>
          {visible.map(({ evaluation, ...entry }) => (
            <tr key={entry.id}>
              <th scope="row">
                {entry.label} {entry.best && <Badge tone="good">Best</Badge>}
                {!evaluation.feasible && <Badge tone="bad">Infeasible</Badge>}
              </th>
              {columns.map(({ id, least, format }) => (
                <td
                  key={id}
                  className={clsx(
                    covered.length === 0 &&
                      evaluation.feasible &&
                      evaluation[id] === least &&
                      'font-bold text-good',
                  )}
                >
                  {format(evaluation[id])}
                </td>
              ))}
              {gaps.map((id) => (
                <td key={id}>{formatGap(entry[id])}</td>
              ))}
              <td>{entry.ms === null ? '–' : formatDuration(entry.ms)}</td>
            </tr>
          ))}
        </tbody>
      </table>
    </ScrollArea>
  );
}
