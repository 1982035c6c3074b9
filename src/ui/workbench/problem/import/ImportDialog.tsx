import clsx from 'clsx';
import { useMemo, useState } from 'react';
import type { Choices, Reading } from '../../../../formats/jobs/reading';
import { countOf } from '../../../../formats/numbers';
import { messageOf } from '../../../../model/inputError';
import { currentDoc } from '../../../../state/document';
import { addJobs } from '../../../../state/edits';
import { openProblem } from '../../../../state/open';
import { useWorkerTask } from '../../../../state/useWorkerTask';
import type { Task } from '../../../../worker/bridge';
import { Button, buttonClasses } from '../../../controls/Button';
import { Dialog } from '../../../controls/Dialog';
import { endImport, importFile, startImport, type Source } from './importing';
import { ReadingChoices } from './ReadingChoices';
import { RowPreview } from './RowPreview';

/** A browser lays out a longer text too slowly for it to be edited. */
const MAX_EDITABLE = 50_000;
const NO_CHOICES: Choices = {};

function replaceWith({ jobs, machines }: Reading): void {
  const doc = currentDoc();
  // A limit chosen for other jobs means nothing for these.
  openProblem({
    jobs,
    machines: machines ?? doc.machines,
    wmax: typeof doc.wmax === 'number' ? 'omega' : doc.wmax,
  });
}

function append({ jobs, named }: Reading): void {
  addJobs(named ? jobs : jobs.map(({ time }) => ({ time })));
}

function SourceField({ source: { content, fileName } }: { source: Source }) {
  const editable = typeof content === 'string' && content.length <= MAX_EDITABLE;
  return (
    <>
      {editable && (
        <textarea
          aria-label="Job list"
          placeholder={'Paste from a spreadsheet, or type one job a line:\nCut 7.5\nWeld 12'}
          rows={3}
          spellCheck={false}
          className="field h-auto w-full py-1.5 font-mono"
          value={content}
          onChange={(event) => startImport({ content: event.target.value })}
        />
      )}
      <div className="flex flex-wrap items-center gap-x-3 gap-y-1">
        <label
          className={clsx(
            buttonClasses(),
            'relative cursor-pointer outline-offset-2 outline-accent has-focus-visible:outline-2',
          )}
        >
          Choose a file
          <input
            type="file"
            className="sr-only"
            onChange={({ target }) => target.files?.[0] && importFile(target.files[0])}
          />
        </label>
        <p className="min-w-0 break-words text-muted">
          {editable
            ? 'or drop one here: CSV, text, JSON or .xlsx, up to 20 MB.'
            : (fileName ?? 'The pasted text is too long to edit here.')}
        </p>
      </div>
    </>
  );
}

/** Shows what was read and what was assumed before any job is taken. */
export default function ImportDialog({ source }: { source: Source }) {
  const [chosen, setChosen] = useState({
    source,
    choices: NO_CHOICES,
    skipping: false,
    refusal: '',
  });
  const state =
    chosen.source === source
      ? chosen
      : { source, choices: NO_CHOICES, skipping: false, refusal: '' };
  const { choices, skipping, refusal } = state;
  const setChoices = (next: Choices) => setChosen({ ...state, choices: next, refusal: '' });

  const task = useMemo(
    (): Task<Reading> | null =>
      source.content === '' ? null : (api) => api.readJobs(source.content, choices),
    [source, choices],
  );
  const { value: reading, latest, error } = useWorkerTask('files', task);
  const shown = task && !error ? latest : undefined;
  const badRows = shown ? shown.rows.length - shown.jobs.length : 0;
  const ready =
    reading &&
    reading.jobs.length > 0 &&
    reading.ambiguities.length === 0 &&
    (badRows === 0 || skipping);

  function take(how: (reading: Reading) => void): void {
    try {
      if (reading) how(reading);
      endImport();
    } catch (fault) {
      setChosen({ ...state, refusal: messageOf(fault) });
    }
  }

  const footer = (
    <>
      {badRows > 0 && (
        <label className="mr-auto flex items-center gap-2 font-medium text-bad">
          <input
            type="checkbox"
            className="size-4"
            checked={skipping}
            onChange={() => setChosen({ ...state, skipping: !skipping })}
          />
          Skip {countOf(badRows, 'bad row')}
        </label>
      )}
      <Button disabled={!ready} onClick={() => take(append)}>
        Add to the list
      </Button>
      <Button look="primary" disabled={!ready} onClick={() => take(replaceWith)}>
        {shown
          ? `Use ${shown.jobs.length === 1 ? 'this job' : `these ${countOf(shown.jobs.length, 'job')}`}`
          : 'Use these jobs'}
      </Button>
    </>
  );

  return (
    <Dialog wide title="Open or paste jobs" footer={footer} onClose={endImport}>
      <div className="grid grid-cols-1 gap-3">
        <SourceField source={source} />
        {(error || refusal) && (
          <div className="flex items-center gap-3 rounded-lg bg-bad-soft px-3 py-2 text-bad">
            <p role="alert" className="min-w-0 grow break-words">
              {error || refusal}
            </p>
            {error && choices !== NO_CHOICES && (
              <Button onClick={() => setChoices(NO_CHOICES)}>Undo my choices</Button>
            )}
          </div>
        )}
        {task && !shown && !error && <p role="status">Reading…</p>}
        {shown && <ReadingChoices reading={shown} choices={choices} onChange={setChoices} />}
        {shown && (
          <RowPreview
            rows={shown.rows}
            fixes={choices.fixes ?? {}}
            onFix={(fixes) => setChoices({ ...choices, fixes })}
          />
        )}
      </div>
    </Dialog>
  );
}
