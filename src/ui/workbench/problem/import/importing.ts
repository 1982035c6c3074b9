import { useEffect } from 'react';
import { create } from 'zustand';
import { checkFileSize } from '../../../../formats/jobs/fileSize';
import { messageOf } from '../../../../model/inputError';
import { notify } from '../../../../state/notices';

export interface Source {
  content: string | Uint8Array;
  fileName?: string;
}

/** A pasted line longer than this is a list to preview, not something to edit in a field. */
const LONG_LINE = 120;

export const useImport = create<{ source: Source | null }>(() => ({ source: null }));

export const startImport = (source: Source) => useImport.setState({ source });
export const endImport = () => useImport.setState({ source: null });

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
