import type { Doc } from '../formats/document';
import type { Problem } from '../model/problem';
import { currentDoc, edit } from './document';

/** Puts other work on the workbench. Every wholesale replacement comes through here. */
export function openDoc(doc: Doc): void {
  edit(doc);
}

/** Another problem, under the methods and settings already chosen. */
export function openProblem(problem: Problem): void {
  openDoc({ ...currentDoc(), ...problem, own: null });
}
