import { Download } from 'lucide-react';
import { instancesTable, latexReport, rowsTable } from '../../experiments/exports';
import type { TableId } from '../../experiments/paperTables';
import type { Summary } from '../../experiments/summary';
import { toCsv } from '../../formats/tables/csv';
import { Button } from '../controls/Button';
import { download } from '../controls/download';
import { Popover, PopoverAction } from '../controls/Popover';

export function ExportMenu({ table, summary }: { table: TableId | null; summary: Summary }) {
  const name = `evenload-${table ? `table-${table}` : 'experiment'}`;
  return (
    <Popover
      label="Download results"
      align="end"
      className="w-56 p-1.5"
      trigger={
        <Button icon={Download} disabled={summary.trials.length === 0} className="print:hidden">
          <span className="max-sm:sr-only">Download results</span>
        </Button>
      }
    >
      <PopoverAction
        onClick={() => download(`${name}.csv`, toCsv(rowsTable(summary, table)), 'text/csv')}
      >
        Rows as CSV
      </PopoverAction>
      <PopoverAction
        onClick={() =>
          download(`${name}-instances.csv`, toCsv(instancesTable(summary)), 'text/csv')
        }
      >
        Every instance as CSV
      </PopoverAction>
      <PopoverAction
        onClick={() => download(`${name}.tex`, latexReport(summary, table), 'application/x-tex')}
      >
        Tables as LaTeX
      </PopoverAction>
    </Popover>
  );
}
