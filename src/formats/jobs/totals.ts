import {
  filledCells,
  isFilled,
  noteLeftOut,
  quote,
  textOf,
  type Cell,
  type Context,
  type GridRow,
} from './grid';
import { isTotalLabel } from './headings';
import { isTime } from './timeText';

/** These could be names, except below a total. */
const STATISTIC = /^(max|min|maximum|minimum|median|count):?$/i;

const roughValue = (cell: Cell | undefined) => parseFloat(textOf(cell).replace(',', '.')) || 0;
const isClose = (a: number, b: number) => a > 0 && Math.abs(a - b) <= a * 1e-9;

/** Drops totals, and the notes that stand apart below a table. */
export function withoutTotals(
  body: GridRow[],
  time: number,
  name: number | undefined,
  context: Context,
): GridRow[] {
  const hasTotalLabel = ({ cells }: GridRow) => {
    const label = cells[name ?? -1];
    return isFilled(label)
      ? isTotalLabel(label) || isTotalLabel(cells[0])
      : cells.some(isTotalLabel);
  };
  const firstTotal = body.findIndex(hasTotalLabel);
  const isLabelled = (row: GridRow, at: number) =>
    firstTotal >= 0 &&
    at >= firstTotal &&
    (hasTotalLabel(row) || STATISTIC.test(textOf(row.cells[name ?? 0])));
  const lastJob = body.findLastIndex((row, at) => isTime(row.cells[time]) && !isLabelled(row, at));
  const allNamed =
    name !== undefined && body.slice(0, lastJob).every((row) => isFilled(row.cells[name]));
  const [jobs, totals, notes, doubtful]: GridRow[][] = [[], [], [], []];
  let [sum, sectionSum, apart] = [0, 0, false];

  body.forEach((row, at) => {
    const value = roughValue(row.cells[time]);
    const addsUp = isClose(value, sum) || isClose(value, sectionSum);
    const isBareSum = at === lastJob && at > 1 && addsUp && !isFilled(row.cells[name ?? -1]);
    const labelled = isLabelled(row, at);
    const isEdge =
      (at > lastJob && lastJob >= 0) ||
      (at === 0 &&
        isClose(
          value,
          body.slice(1).reduce((rest, { cells }) => rest + roughValue(cells[time]), 0),
        ));
    apart ||= lastJob >= 0 && at > lastJob && (labelled || row.line > body[at - 1].line + 1);
    const words = apart ? filledCells(row).join(' ').split(' ') : [];

    if (
      (labelled && (isEdge || addsUp || /sub|zwischen/i.test(row.cells.join()))) ||
      (isBareSum && allNamed)
    ) {
      totals.push(row);
      sectionSum = 0;
    } else if (words.length > 2 && !isFilled(row.cells[time === 0 ? -1 : time])) notes.push(row);
    else {
      if (labelled || (isBareSum && at > 2)) doubtful.push(row);
      jobs.push(row);
      sum += value;
      sectionSum += value;
    }
  });
  noteLeftOut(context, 'a total', totals);
  noteLeftOut(context, 'a note', notes);
  noteKeptTotal(doubtful[0], context);
  return jobs;
}

export function noteKeptTotal(row: GridRow | undefined, context: Context): void {
  if (!row) return;
  context.notices.push(
    `Line ${row.line} (${quote(filledCells(row).join(' '))}) was read as a job. Remove it if it is a total.`,
  );
}
