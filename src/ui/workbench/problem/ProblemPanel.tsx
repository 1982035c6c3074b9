import clsx from 'clsx';
import { ChevronDown, Redo2, Trash2, Undo2 } from 'lucide-react';
import { useState } from 'react';
import { countOf } from '../../../formats/numbers';
import { PAPER_EXAMPLES } from '../../../model/examples';
import { edit, redo, undo, useCanRedo, useCanUndo, useDocument } from '../../../state/document';
import { notify } from '../../../state/notices';
import { openProblem } from '../../../state/open';
import { Button, IconButton } from '../../controls/Button';
import { AddJobs } from './AddJobs';
import { ImportButton } from './import/ImportButton';
import { JobList } from './JobList';
import { MachinesField } from './MachinesField';
import { RandomProblem } from './RandomProblem';
import { WmaxField } from './WmaxField';

function clearJobs(): void {
  edit({ jobs: [], own: null });
  notify('All jobs were removed.', { action: { label: 'Undo', run: undo } });
}

export function ProblemPanel() {
  const jobCount = useDocument(({ doc }) => doc.jobs.length);
  // On a phone, someone with a schedule of their own came for that rather than for the editor.
  const hasOwn = useDocument(({ doc }) => doc.own !== null);
  const [chosenOpen, setOpen] = useState<boolean>();
  const open = chosenOpen ?? !hasOwn;

  return (
    <section
      aria-labelledby="problem-title"
      className="panel flex max-h-full flex-col gap-2.5 overflow-y-auto p-3"
    >
      <div className="flex items-center">
        <h2 id="problem-title" className="grow text-base font-semibold">
          Problem
        </h2>
        <IconButton label="Undo" icon={Undo2} disabled={!useCanUndo()} onClick={undo} />
        <IconButton label="Redo" icon={Redo2} disabled={!useCanRedo()} onClick={redo} />
        <Button
          look="quiet"
          aria-expanded={open}
          onClick={() => setOpen(!open)}
          className="md:hidden"
        >
          {open ? 'Fold' : 'Edit'}
          <ChevronDown aria-hidden className={clsx('size-4', open && 'rotate-180')} />
        </Button>
      </div>
      <div className={open ? 'contents' : 'hidden md:contents'}>
        <div className="grid grid-cols-6 gap-1.5">
          {PAPER_EXAMPLES.map(({ label, problem }) => (
            <Button key={label} small className="col-span-2" onClick={() => openProblem(problem)}>
              {label}
            </Button>
          ))}
          <RandomProblem />
          <ImportButton />
        </div>
        <MachinesField />
        <WmaxField />
        <div className="-mb-1.5 flex items-center border-t border-line pt-1.5">
          <h3 className="grow font-semibold">{countOf(jobCount, 'job')}</h3>
          <span className="pr-3 text-xs text-muted">Time</span>
          <IconButton
            small
            label="Remove all jobs"
            icon={Trash2}
            disabled={jobCount === 0}
            onClick={clearJobs}
            className="text-muted"
          />
        </div>
        <JobList />
        <AddJobs />
      </div>
    </section>
  );
}
