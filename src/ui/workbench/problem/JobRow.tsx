import clsx from 'clsx';
import { X } from 'lucide-react';
import { memo } from 'react';
import { parseTime } from '../../../formats/numberField';
import { InputError } from '../../../model/inputError';
import type { Job } from '../../../model/problem';
import { currentDoc, instanceOf } from '../../../state/document';
import { changeJob } from '../../../state/edits';
import { notify } from '../../../state/notices';
import { paletteColor } from '../../charts/colors';
import { pointAt } from '../../charts/pointedJob';
import { IconButton } from '../../controls/Button';
import { FieldError } from '../../controls/NumberField';
import { useDraft } from '../../controls/useDraft';

interface Props {
  job: Job;
  index: number;
  pointed: boolean;
  onRemove: (index: number, column: string) => void;
}

export const JobRow = memo(function JobRow({ job, index, pointed, onRemove }: Props) {
  const name = useDraft(job.name, (text, gesture) => {
    if (text.trim() === '') throw new InputError('The name is empty: enter one.');
    changeJob(index, { name: text }, gesture);
  });
  const time = useDraft(String(job.time), (text, gesture) => {
    const parsed = parseTime(text);
    changeJob(index, { time: parsed.time }, gesture);
    if (parsed.notice) notify(parsed.notice);
  });

  return (
    <div
      className={clsx(
        'grid grid-cols-[auto_1fr_4.5rem_auto] items-center gap-x-1 rounded-md px-1 py-0.5',
        pointed && 'bg-sunken',
      )}
      onPointerEnter={() => pointAt(instanceOf(currentDoc()), index)}
      onPointerLeave={() => pointAt(null, null)}
    >
      <span aria-hidden className="size-3 rounded-sm" style={{ background: paletteColor(index) }} />
      <input
        aria-label={`Name of job ${index + 1}`}
        title={job.name}
        data-column="name"
        className="field h-7 w-full border-transparent bg-transparent text-ellipsis hover:border-edge"
        {...name.input}
      />
      <input
        aria-label={`Time of ${job.name}`}
        data-column="time"
        inputMode="decimal"
        className="field h-7 text-right text-ellipsis"
        {...time.input}
      />
      <IconButton
        small
        label={`Delete ${job.name}`}
        data-column="delete"
        icon={X}
        className="text-muted"
        onClick={() => onRemove(index, 'delete')}
      />
      <FieldError id={name.errorId}>{name.error}</FieldError>
      <FieldError id={time.errorId}>{time.error}</FieldError>
    </div>
  );
});
