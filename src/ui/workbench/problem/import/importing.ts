import { useEffect } from 'react';
import { create } from 'zustand';
import type { Doc } from '../../../../formats/document';
import { checkFileSize } from '../../../../formats/jobs/fileSize';
import { parseSaved, savedTextOf } from '../../../../formats/saved/restore';
import { messageOf } from '../../../../model/inputError';
import { currentDoc } from '../../../../state/document';
import { notify } from '../../../../state/notices';
import { openReceived } from '../../../../state/open';
import { setReplaceable } from '../../../../state/saved/drafts';

export interface Source {
  content: string | Uint8Array;
  fileName?: string;
}

/** A pasted line longer than this is a list to preview, not something to edit in a field. */
const LONG_LINE = 120;

export const useImport = create<{ source: Source | null }>(() => ({ source: null }));

let docBefore: Doc | undefined;

/** A saved document opens whole and at once; anything else goes to the preview as a job list. */
export function startImport(source: Source): void {
  const saved = savedTextOf(source.content);
  if (saved === null) {
    docBefore = currentDoc();
    return useImport.setState({ source });
  }
  try {
    checkFileSize(saved.length, 'It');
    openReceived(parseSaved(saved));
    endImport();
  } catch (error) {
    const subject = source.fileName ?? 'The pasted document';
    notify(`${subject} cannot be opened. ${messageOf(error)}`, { tone: 'problem' });
  }
}

export function endImport(): void {
  // Jobs that someone brought are their work even before the first edit, unlike an example.
  if (docBefore && currentDoc() !== docBefore) setReplaceable(false);
  docBefore = undefined;
  useImport.setState({ source: null });
}

export async function importFile(file: File): Promise<void> {
  try {
    checkFileSize(file.size);
    startImport({ content: new Uint8Array(await file.arrayBuffer()), fileName: file.name });
  } catch (error) {
    notify(`${file.name}: ${messageOf(error)}`, { tone: 'problem' });
  }
}

function onPaste(event: ClipboardEvent): void {
  const target = event.target as HTMLElement;
  if (target.closest?.('[role=dialog]')) return;
  const content = event.clipboardData?.getData('text/plain') ?? '';
  const [file] = event.clipboardData?.files ?? [];
  const fitsField =
    target.matches?.('input') && !/[\n\t]/.test(content.trim()) && content.length <= LONG_LINE;
  if (content.trim() === '' ? !file : fitsField) return;
  event.preventDefault();
  if (content.trim() === '') void importFile(file);
  else startImport({ content });
}

function onDrag(event: DragEvent): void {
  if (!event.dataTransfer?.types.includes('Files')) return;
  event.preventDefault();
  const [file, ...others] = event.dataTransfer.files;
  if (event.type !== 'drop' || !file) return;
  if (others.length > 0) notify(`One file is read at a time: this is ${file.name}.`);
  void importFile(file);
}

/** A list pasted, or a file dropped, anywhere on the page opens the preview. */
export function usePasteAndDrop(): void {
  useEffect(() => {
    const listening = new AbortController();
    window.addEventListener('paste', onPaste, listening);
    window.addEventListener('dragover', onDrag, listening);
    window.addEventListener('drop', onDrag, listening);
    return () => listening.abort();
  }, []);
}
