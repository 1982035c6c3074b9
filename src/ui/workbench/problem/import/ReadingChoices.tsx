import { Info } from 'lucide-react';
import {
  LAYOUTS,
  type Choices,
  type DecimalMark,
  type Layout,
  type Reading,
} from '../../../../formats/jobs/reading';
import { countOf } from '../../../../formats/numbers';
import { Button } from '../../../controls/Button';
import { Select } from '../../../controls/Select';

const NO_NAMES = 'none';
const DECIMAL_MARKS = [
  { value: '.', label: 'Point: 7.5' },
  { value: ',', label: 'Comma: 7,5' },
];

interface Props {
  reading: Reading;
  choices: Choices;
  onChange: (choices: Choices) => void;
}

/** What the reader assumed, and the means to overrule it. */
export function ReadingChoices({ reading, choices, onChange }: Props) {
  const { used, sheets, layouts, ambiguities, machines } = reading;
  const columns = reading.columns.map(({ index, label }) => ({ value: String(index), label }));
  const notices = [
    ...reading.notices,
    ...(machines ? [`The list is for ${countOf(machines, 'machine')}.`] : []),
  ];
  const { sheet, decimalMark } = choices;
  return (
    <>
      <div className="flex flex-wrap gap-x-3 gap-y-2">
        {sheets.length > 1 && (
          <Select
            label="Sheet"
            value={used.sheet ?? ''}
            options={sheets.map((name) => ({ value: name, label: name }))}
            onChange={(name) => onChange({ sheet: name })}
          />
        )}
        {layouts.length > 1 && (
          <Select
            label="Layout"
            value={used.layout}
            options={layouts.map((value) => ({ value, label: LAYOUTS[value] }))}
            onChange={(layout) => onChange({ sheet, decimalMark, layout: layout as Layout })}
          />
        )}
        {columns.length > 1 && (
          <>
            <Select
              label="Names from"
              value={String(used.nameColumn ?? NO_NAMES)}
              options={[{ value: NO_NAMES, label: 'No column' }, ...columns]}
              onChange={(column) =>
                onChange({ ...choices, nameColumn: column === NO_NAMES ? null : Number(column) })
              }
            />
            <Select
              label="Times from"
              value={String(used.timeColumn)}
              options={columns}
              onChange={(column) => onChange({ ...choices, timeColumn: Number(column), fixes: {} })}
            />
          </>
        )}
        <Select
          label="Decimal mark"
          value={used.decimalMark}
          options={DECIMAL_MARKS}
          onChange={(mark) => onChange({ ...choices, decimalMark: mark as DecimalMark })}
        />
      </div>
      {ambiguities.map(({ choice, message }) => (
        <div
          key={choice}
          className="flex flex-wrap items-center gap-x-3 gap-y-1 rounded-lg bg-warn-soft px-3 py-2"
        >
          <p role="alert" className="min-w-0 grow basis-64 break-words text-warn">
            {message} Check the rows below.
          </p>
          <Button small onClick={() => onChange({ ...choices, [choice]: used[choice] })}>
            They are right
          </Button>
        </div>
      ))}
      {notices.length > 0 && (
        <ul aria-label="What was assumed" className="grid gap-1 text-muted">
          {notices.map((notice) => (
            <li key={notice} className="flex gap-1.5 break-words">
              <Info aria-hidden className="mt-0.5 size-4 shrink-0" />
              <span className="min-w-0">{notice}</span>
            </li>
          ))}
        </ul>
      )}
    </>
  );
}
