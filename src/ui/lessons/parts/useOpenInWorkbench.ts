import { METHOD_IDS } from '../../../methods/methods';
import { currentDoc } from '../../../state/document';
import { navigate, useEmbedded, useHref } from '../../../state/location';
import { openDoc } from '../../../state/open';
import type { Handover } from '../lesson';

/** The one way in which a lesson changes the workbench. Null when embedded, where there is none. */
export function useOpenInWorkbench() {
  const href = useHref();
  if (useEmbedded()) return null;
  return ({ problem, own, methods: needed = [], params }: Handover): void => {
    const doc = currentDoc();
    const methods = METHOD_IDS.filter((id) => doc.methods.includes(id) || needed.includes(id));
    openDoc({ ...doc, ...problem, methods, own: own ? [...own] : null });
    navigate(href('/', params));
  };
}
