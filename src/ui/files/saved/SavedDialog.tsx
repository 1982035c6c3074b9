import { Download, Pencil, Trash2 } from 'lucide-react';
import { useRef, useState, type ReactNode } from 'react';
import { useDocument } from '../../../state/document';
import { navigate, useHref, useLocation } from '../../../state/location';
import { openDoc } from '../../../state/open';
import { currentDraftKey, resumeDraft } from '../../../state/saved/drafts';
import { keepCurrent, rename, store } from '../../../state/saved/kept';
import { isKind, remove, type Entry, type SetAside } from '../../../state/saved/storage';
import { Button, IconButton } from '../../controls/Button';
import { Dialog } from '../../controls/Dialog';
import { download } from '../../controls/download';
import { downloadDoc, fileName } from '../downloadDoc';
import { Note, Row, type DialogProps } from '../parts';
import { glimpseOf, sizeOf, whenOf } from './describe';
import { NameForm } from './NameForm';
import { useStored } from './useStored';

function Group({ title, children }: { title: string; children: ReactNode[] }) {
  if (children.length === 0) return null;
  return (
    <section aria-label={title}>
      <h3 className="pb-1 font-semibold">{title}</h3>
      <ul>{children}</ul>
    </section>
  );
}

export default function SavedDialog({ onClose }: DialogProps) {
  const { doc } = useDocument();
  const href = useHref();
  const { saving, drafts, kept, setAside, error, change } = useStored();
  const [renaming, setRenaming] = useState<string>();
  const [deleted, setDeleted] = useState<{ title: string; key: string; text: string }>();
  const content = useRef<HTMLDivElement>(null);
  const earlier = drafts.filter(({ key, untouched }) => !untouched && key !== currentDraftKey());

  function open(entry: Entry): void {
    if (isKind(entry.key, 'draft')) resumeDraft(entry);
    else openDoc(entry.doc);
    if (useLocation.getState().path !== '/') navigate(href('/'));
    onClose();
  }

  function fileButtons({ key, text }: Entry | SetAside, title: string, save: () => void) {
    function discard(): void {
      change(() => remove(key));
      setDeleted({ title, key, text });
    }
    return (
      <>
        <IconButton label={`Download ${title}`} icon={Download} onClick={save} />
        <IconButton label={`Delete ${title}`} icon={Trash2} onClick={discard} />
      </>
    );
  }

  function entryRow(entry: Entry) {
    const { key, name, savedAt } = entry;
    const title = name ?? sizeOf(entry.doc);
    function onRename(typed: string): boolean {
      if (!change(() => rename(entry, typed))) return false;
      setRenaming(undefined);
      content.current?.focus();
      return true;
    }
    if (renaming === key) {
      return (
        <li key={key} className="flex border-t border-line py-2.5">
          <NameForm label="New name" initial={name} verb={() => 'Rename'} onSubmit={onRename} />
        </li>
      );
    }
    const detail = `${name ? sizeOf(entry.doc) : glimpseOf(entry.doc)} · ${whenOf(savedAt)}`;
    return (
      <Row key={key} title={title} detail={detail}>
        <Button aria-label={`Open ${title}`} onClick={() => open(entry)}>
          Open
        </Button>
        {name && (
          <IconButton label={`Rename ${title}`} icon={Pencil} onClick={() => setRenaming(key)} />
        )}
        {fileButtons(entry, title, () => downloadDoc(entry.doc, title))}
      </Row>
    );
  }

  function setAsideRow(item: SetAside) {
    const save = () => download(fileName('set aside', 'json'), item.text, 'application/json');
    return (
      <Row key={item.key} title="Unreadable work" detail={item.reason}>
        {fileButtons(item, 'unreadable work', save)}
      </Row>
    );
  }

  const undoing = deleted && (
    <>
      <p role="status" className="min-w-0 flex-1 break-words">
        Deleted {deleted.title}.
      </p>
      <Button
        key={deleted.key}
        autoFocus
        onClick={() => change(() => store(deleted.key, deleted.text)) && setDeleted(undefined)}
      >
        Undo
      </Button>
    </>
  );

  return (
    <Dialog title="Saved work" footer={undoing} onClose={onClose}>
      <div ref={content} tabIndex={-1} className="grid grid-cols-1 gap-4 outline-none">
        <section aria-label="On the workbench" className="grid grid-cols-1 gap-2">
          <p className="text-muted">
            <b className="font-semibold text-ink">On the workbench: {sizeOf(doc)}.</b>{' '}
            {saving && 'It is saved in this browser as you work. Name it to keep a fixed copy.'}
          </p>
          <div className="flex gap-1">
            <NameForm
              label="Name this problem"
              verb={(name) => (kept.some((entry) => entry.name === name) ? 'Replace' : 'Keep')}
              onSubmit={(name) => change(() => keepCurrent(name))}
            />
            <IconButton
              label="Download this problem"
              icon={Download}
              onClick={() => downloadDoc(doc)}
            />
          </div>
          {error && <Note tone="bad">{error}</Note>}
          {!saving && !error && (
            <Note>This browser is not saving it: its storage is full or blocked.</Note>
          )}
        </section>
        <Group title="Kept problems">{kept.map(entryRow)}</Group>
        <Group title="Earlier work">{earlier.map(entryRow)}</Group>
        <Group title="Set aside">{setAside.map(setAsideRow)}</Group>
      </div>
    </Dialog>
  );
}
