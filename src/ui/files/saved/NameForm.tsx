import { useState } from 'react';
import { Button } from '../../controls/Button';

interface Props {
  label: string;
  initial?: string;
  /** The button's text for the name typed so far. */
  verb: (name: string) => string;
  /** Says whether the name was taken. */
  onSubmit: (name: string) => boolean;
}

export function NameForm({ label, initial, verb, onSubmit }: Props) {
  const [name, setName] = useState(initial ?? '');
  return (
    <form
      className="flex grow gap-1.5"
      onSubmit={(event) => {
        event.preventDefault();
        if (onSubmit(name)) setName('');
      }}
    >
      <input
        aria-label={label}
        placeholder={label}
        autoFocus={initial !== undefined}
        maxLength={100}
        className="field w-0 grow"
        value={name}
        onChange={(event) => setName(event.target.value)}
      />
      <Button type="submit" look="primary">
        {verb(name.trim())}
      </Button>
    </form>
  );
}
