import type { Doc } from '../../formats/document';
import { parseJson, restore } from '../../formats/saved/restore';
import { toSaved } from '../../formats/saved/write';
import { messageOf } from '../../model/inputError';

// One key to an entry, so that no write touches other work, and one bad entry spoils no other.

export type Kind = 'draft' | 'kept';

export interface Label {
  /** Milliseconds since 1970. */
  savedAt: number;
  /** Only kept problems have one. */
  name?: string;
  /** A draft that is still as it was opened, and can be had again. */
  untouched?: boolean;
}

export interface Entry extends Label {
  key: string;
  text: string;
  doc: Doc;
}

/** What cannot be read stays where it is, for download or for a newer Evenload. */
export interface SetAside {
  key: string;
  text: string;
  reason: string;
}

const prefixOf = (kind: Kind) => `evenload:${kind}:`;

export const isKind = (key: string, kind: Kind) => key.startsWith(prefixOf(kind));

export const newKey = (kind: Kind) =>
  prefixOf(kind) + Date.now().toString(36) + Math.random().toString(36).slice(2, 8);

/** Where storage is blocked, even looking at it throws. */
export function attempt<Value>(access: () => Value): Value | null {
  try {
    return access();
  } catch {
    return null;
  }
}

export const readText = (key: string) => attempt(() => localStorage.getItem(key));
export const remove = (key: string) => attempt(() => localStorage.removeItem(key));

export const toText = (doc: Doc, label: Label) => JSON.stringify({ ...toSaved(doc), ...label });

export function whyNotStored(error: unknown): string {
  const full = error instanceof DOMException && error.name === 'QuotaExceededError';
  return full ? 'This browser’s storage is full' : 'This browser blocks storage';
}

function toEntry(key: string, text: string): Entry {
  const saved = parseJson(text);
  const doc = restore(saved);
  const { savedAt, name, untouched } = saved as Record<string, unknown>;
  return {
    key,
    text,
    doc,
    savedAt: new Date(typeof savedAt === 'number' ? savedAt : 0).getTime() || 0,
    name: typeof name === 'string' ? name : undefined,
    untouched: untouched === true,
  };
}

/** Everything stored, the latest first. */
export function readAll(): { drafts: Entry[]; kept: Entry[]; setAside: SetAside[] } {
  const entries: Entry[] = [];
  const setAside: SetAside[] = [];
  for (const key of attempt(() => Object.keys(localStorage)) ?? []) {
    const text = isKind(key, 'draft') || isKind(key, 'kept') ? readText(key) : null;
    if (text === null) continue;
    try {
      entries.push(toEntry(key, text));
    } catch (error) {
      setAside.push({ key, text, reason: messageOf(error) });
    }
  }
  entries.sort((a, b) => b.savedAt - a.savedAt);
  const ofKind = (kind: Kind) => entries.filter(({ key }) => isKind(key, kind));
  return { drafts: ofKind('draft'), kept: ofKind('kept'), setAside };
}
