import clsx from 'clsx';
import { PAPER_TABLES, TABLE_IDS, type TableId } from '../../experiments/paperTables';
import { formatCount } from '../../model/limits';
import { chooseTable } from '../../state/experimentSetup';

const THEMES: Record<TableId, string> = { 1: 'Few jobs', 2: 'Many jobs', 3: 'Similar jobs' };

const span = (values: number[]) => `${values[0]} to ${formatCount(Math.max(...values))}`;

const CHOICES = [
  ...TABLE_IDS.map((id) => {
    const { jobs, min, max } = PAPER_TABLES[id].setup;
    const detail = `${span(jobs)} jobs, times from ${min} to ${max}`;
    return { id, name: `Table ${id}`, theme: THEMES[id], detail };
  }),
  { id: null, name: 'Your own', theme: '', detail: 'Any sizes, times and methods' },
];

export function TableChooser({ table }: { table: TableId | null }) {
  return (
    <div
      role="radiogroup"
      aria-label="Experiment"
      className="grid grid-cols-2 gap-2.5 md:grid-cols-4 print:hidden"
    >
      {CHOICES.map(({ id, name, theme, detail }) => (
        <label
          key={name}
          className={clsx(
            'panel relative px-3 py-2 outline-offset-2 outline-accent hover:border-edge',
            'has-checked:border-accent has-checked:bg-accent-soft has-checked:ring-1 has-checked:ring-accent has-focus-visible:outline-2',
          )}
        >
          <input
            type="radio"
            name="experiment"
            checked={id === table}
            onChange={() => chooseTable(id)}
            className="absolute inset-0 size-full cursor-pointer opacity-0"
          />
          <span className="block">
            <span className="mr-1 font-semibold">{name}</span> {theme}
          </span>{' '}
          <span className="block text-xs text-muted">{detail}</span>
        </label>
      ))}
    </div>
  );
}
