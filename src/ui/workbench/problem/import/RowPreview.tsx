import clsx from 'clsx';
import type { JobRow } from '../../../../formats/jobs/reading';
import { countOf, formatTime } from '../../../../formats/numbers';
import { ScrollArea } from '../../../controls/ScrollArea';

const MAX_ROWS = 100;

interface Props {
  rows: JobRow[];
  fixes: Record<string, string>;
  onFix: (fixes: Record<string, string>) => void;
}

/** The rows as read, those that need attention first. */
export function RowPreview({ rows, fixes, onFix }: Props) {
  const needsFix = (row: JobRow) => row.error !== undefined || row.id in fixes;
  const shown = [
    ...rows.filter(needsFix).slice(0, MAX_ROWS),
    ...rows.filter((row) => !needsFix(row)).slice(0, MAX_ROWS),
  ];
  return (
    <ScrollArea label="Rows as read" className="max-h-64 rounded-lg border border-line">
      <table className="data-table">
        <thead className="sticky top-0 bg-surface">
          <tr>
            <th scope="col">Line</th>
            <th scope="col" className="w-full text-left">
              Name
            </th>
            <th scope="col">Written</th>
            <th scope="col">Read as</th>
          </tr>
        </thead>
        <tbody>
          {shown.map((row) => (
            <tr key={row.id} className={clsx(row.error && 'bg-bad-soft')}>
              <td className="text-muted">{row.line}</td>
              <td className="text-left wrap-anywhere whitespace-normal">
                {row.name}
                {row.error && <p className="text-xs text-bad">{row.error}</p>}
              </td>
              <td>
                {needsFix(row) ? (
                  <input
                    aria-label={`Fix the time on line ${row.line}`}
                    aria-invalid={row.error !== undefined}
                    className="field h-7 w-20 text-right"
                    value={fixes[row.id] ?? row.text}
                    onChange={(event) => onFix({ ...fixes, [row.id]: event.target.value })}
                  />
                ) : (
                  <span className="text-muted">{row.text}</span>
                )}
              </td>
              <td className="font-medium">{row.time === undefined ? '–' : formatTime(row.time)}</td>
            </tr>
          ))}
        </tbody>
      </table>
      {rows.length > shown.length && (
        <p className="border-t border-line p-2 text-muted">
          and {countOf(rows.length - shown.length, 'more row')}
        </p>
      )}
    </ScrollArea>
  );
}
