import clsx from 'clsx';
import { Fragment, type ReactNode } from 'react';
import { published, publishedAverage, type TableId } from '../../experiments/paperTables';
import type { Entrant, Size } from '../../experiments/setup';
import {
  isBegun,
  isHeuristic,
  type Cell,
  type Figures,
  type GapId,
  type Summary,
} from '../../experiments/summary';
import { formatDuration, formatFixed } from '../../formats/numbers';
import { METHODS } from '../../methods/methods';
import { ScrollArea } from '../controls/ScrollArea';
import { Explained, Term } from '../controls/Term';
import { formatPoints, formatSi, sizeName } from './words';

const PINNED = 'sticky left-0 z-10 bg-surface text-left';
const GROUP = 'border-l border-line';
/** Past this many rows the table scrolls under its header. */
const LONG_TABLE = 20;

/** A reference's gap to itself says nothing. */
const hasGap = ({ method }: Entrant, gap: GapId) => method !== (gap === 'gap1' ? 'optimal' : 'lpt');

interface LineProps {
  entrants: Entrant[];
  gap: GapId;
  cells: (Figures | Cell)[];
  fromPaper?: boolean;
  /** Some optimum is not proven, so the true gap1 may be larger. */
  unproven?: boolean;
}

function FigureCells({ entrants, gap, cells, fromPaper, unproven }: LineProps) {
  const heuristics = cells.filter((_, at) => isHeuristic(entrants[at]));
  const least = Math.min(...heuristics.map(({ si }) => si ?? Infinity));
  const begun = cells.some(({ si }) => si !== null);
  return cells.map((cell, at) => {
    const entrant = entrants[at];
    const { si, ms } = cell;
    const deviation = 'deviation' in cell ? cell.deviation[gap] : null;
    const shown = (value: number | null, text: string) =>
      value !== null || (begun && !fromPaper) ? text : '';
    const leads = !fromPaper && isHeuristic(entrant) && si !== null && si <= least;
    const time = fromPaper ? `${formatFixed((ms ?? 0) / 1000, 0)} s` : formatDuration(ms ?? 0);
    return (
      <Fragment key={entrant.label}>
        <td className={clsx(GROUP, leads && 'font-bold text-good')}>
          {shown(si, formatSi(si))}
          {unproven && !isHeuristic(entrant) && <span className="text-warn">*</span>}
        </td>
        {hasGap(entrant, gap) && (
          <td>
            {unproven && gap === 'gap1' && cell.gap1 !== null && '≥ '}
            {shown(cell[gap], formatPoints(cell[gap]))}
            <span className="inline-block min-w-10 pl-1 text-left text-xs text-muted">
              {deviation !== null && `±${formatFixed(deviation * 100)}`}
            </span>
          </td>
        )}
        <td className="text-xs text-muted">{ms !== null && time}</td>
      </Fragment>
    );
  });
}

interface LinesProps extends LineProps {
  id: string;
  name: ReactNode;
  paper: Figures[] | null;
}

/** Our figures and, below them, the paper's. */
function Lines({ id, name, paper, ...line }: LinesProps) {
  return (
    <tbody data-row={id} className="border-t border-line last:border-edge">
      <tr>
        <th scope="rowgroup" rowSpan={paper ? 2 : 1} className={clsx(PINNED, 'font-medium')}>
          {name}
        </th>
        {paper && (
          <th scope="row" className="text-left text-xs font-medium">
            Ours
          </th>
        )}
        <FigureCells {...line} />
      </tr>
      {paper && (
        <tr className="text-muted *:pt-0!">
          <th scope="row" className="text-left text-xs font-normal">
            Paper
          </th>
          <FigureCells {...line} cells={paper} fromPaper unproven={false} />
        </tr>
      )}
    </tbody>
  );
}

function Head({ entrants, gap, sources }: { entrants: Entrant[]; gap: GapId; sources: boolean }) {
  return (
    <thead className="sticky top-0 z-20 bg-surface shadow-[0_1px_var(--color-line)]">
      <tr>
        <th scope="col" rowSpan={2} className={clsx(PINNED, 'align-bottom text-xs font-medium')}>
          <Explained title="Size" explanation="m machines and n jobs.">
            (m, n)
          </Explained>
        </th>
        {sources && (
          <th scope="col" rowSpan={2}>
            <span className="sr-only">Source</span>
          </th>
        )}
        {entrants.map((entrant) => (
          <th
            key={entrant.label}
            scope="colgroup"
            colSpan={hasGap(entrant, gap) ? 3 : 2}
            className={clsx(GROUP, 'text-center font-semibold')}
          >
            <Explained title={entrant.label} explanation={METHODS[entrant.method].summary}>
              {entrant.label}
            </Explained>
          </th>
        ))}
      </tr>
      <tr className="text-xs text-muted *:font-medium">
        {entrants.map((entrant) => (
          <Fragment key={entrant.label}>
            <th scope="col" className={GROUP}>
              <Term id="si" />
            </th>
            {hasGap(entrant, gap) && (
              <th scope="col" className="pr-11.5!">
                <Term id={gap} /> %
              </th>
            )}
            <th scope="col">Time</th>
          </Fragment>
        ))}
      </tr>
    </thead>
  );
}

interface Props {
  table: TableId | null;
  summary: Summary;
  gap: GapId;
  onOpen: (size: Size) => void;
}

export function ResultsTable({ table, summary, gap, onOpen }: Props) {
  const { setup, entrants, rows, average, trials, proven, total } = summary;
  const averaged = trials.length > 0 ? rows.filter(isBegun) : rows;
  return (
    <ScrollArea
      label="Results by size"
      className={clsx('isolate', rows.length > LONG_TABLE && 'max-h-[80dvh] print:max-h-none')}
    >
      <table className="w-full text-right whitespace-nowrap [&_:is(td,th)]:px-1.5 [&_:is(td,th)]:py-0.5">
        <Head entrants={entrants} gap={gap} sources={table !== null} />
        {rows.map((row) => {
          const [id, done] = [sizeName(row), row.trials.length];
          const name = (
            <>
              <button
                type="button"
                title="Show this row’s instances"
                onClick={() => onOpen(row)}
                className="min-h-6 rounded-xs text-accent underline underline-offset-3 -outline-offset-1 pointer-coarse:min-h-9"
              >
                {id}
              </button>
              {row.proven < done && <span className="text-warn">*</span>}
              {done > 0 && done < setup.repetitions && (
                <span className="pl-1 text-xs font-normal text-muted">
                  {done} of {setup.repetitions}
                </span>
              )}
            </>
          );
          return (
            <Lines
              key={id}
              {...{ id, name, entrants, gap }}
              cells={row.cells}
              unproven={row.proven < done}
              paper={table && entrants.map(({ method }) => published(table, row, method))}
            />
          );
        })}
        <Lines
          id="average"
          name={trials.length > 0 && trials.length < total ? 'So far' : 'Average'}
          {...{ entrants, gap }}
          cells={average}
          unproven={proven < trials.length}
          paper={table && entrants.map(({ method }) => publishedAverage(table, averaged, method))}
        />
      </table>
    </ScrollArea>
  );
}
