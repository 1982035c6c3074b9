import { useEffect, useState } from 'react';
import type { Doc } from '../../../formats/document';
import { pack } from '../../../formats/saved/writeLink';
import { messageOf } from '../../../model/inputError';
import { toHash, type Location } from '../../../state/location';
import { WITHOUT_DOC } from '../../../state/saved/links';

/** Firefox opens no address beyond 2²⁰ characters. */
const LONGEST_PACKED = 1_000_000;

async function packForLink(doc: Doc): Promise<string> {
  const packed = await pack(doc);
  if (packed.length > LONGEST_PACKED) throw new Error('This problem is too large for a link.');
  return packed;
}

/** The full address of a view and, if given, a document. There is none while it is being packed. */
export function useLink(view: Location, doc: Doc | null): { link?: string; error?: string } {
  const [packed, setPacked] = useState<{ doc: Doc; d?: string; error?: string }>();
  useEffect(() => {
    if (!doc) return;
    let wanted = true;
    packForLink(doc).then(
      (d) => wanted && setPacked({ doc, d }),
      (error) => wanted && setPacked({ doc, error: messageOf(error) }),
    );
    return () => void (wanted = false);
  }, [doc]);

  const [page] = window.location.href.split(/[?#]/);
  if (!doc) return { link: page + toHash(view) };
  if (packed?.doc !== doc) return {};
  if (!packed.d) return { error: packed.error };
  // The document goes last, so that a link cut off anywhere fails its checksum.
  const rest = Object.entries(view.params).filter(([name]) => !(name in WITHOUT_DOC));
  const params = Object.fromEntries([...rest, ['d', packed.d]]);
  return { link: page + toHash({ path: view.path, params }) };
}
