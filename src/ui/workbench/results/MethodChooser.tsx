import { SlidersHorizontal } from 'lucide-react';
import { memo } from 'react';
import { METHOD_IDS, METHODS } from '../../../methods/methods';
import { useDocument } from '../../../state/document';
import { setMethodShown } from '../../../state/edits';
import { Button } from '../../controls/Button';
import { Popover } from '../../controls/Popover';

export const MethodChooser = memo(function MethodChooser() {
  const chosen = useDocument(({ doc }) => doc.methods);
  return (
    <Popover
      label="Methods"
      className="w-96 p-2"
      trigger={<Button icon={SlidersHorizontal}>Methods</Button>}
    >
      {METHOD_IDS.map((id) => (
        <label
          key={id}
          className="flex cursor-pointer gap-2.5 rounded-md px-2 py-1.5 hover:bg-sunken"
        >
          <input
            type="checkbox"
            aria-label={METHODS[id].label}
            className="mt-0.5 size-4 shrink-0"
            checked={chosen.includes(id)}
            onChange={(event) => setMethodShown(id, event.target.checked)}
          />
          <span>
            <span className="block font-medium">{METHODS[id].label}</span>
            <span className="block text-xs text-muted">{METHODS[id].summary}</span>
          </span>
        </label>
      ))}
    </Popover>
  );
});
