import { useId, useState, type ChangeEvent, type KeyboardEvent } from 'react';
import { InputError } from '../../model/inputError';

/** Takes the typed text or throws an InputError. One `gesture` lasts from focus to blur. */
export type Commit = (text: string, gesture: object) => void;

interface Draft {
  text: string;
  error?: string;
  /** The value that the draft stands over; undefined until the commit has come back. */
  over?: string;
}

/**
 * A field that commits at every keystroke. Bad text stays in the field with its message while the
 * last good value stays in force; Escape, or a change from elsewhere, brings the value back.
 */
export function useDraft(value: string, commit: Commit) {
  const [draft, setDraft] = useState<Draft | null>(null);
  const [gesture, setGesture] = useState({});
  const errorId = useId();
  if (draft && draft.over !== value)
    setDraft(draft.over === undefined ? { ...draft, over: value } : null);

  function onChange({ target: { value: text } }: ChangeEvent<HTMLInputElement>): void {
    try {
      commit(text, gesture);
      setDraft({ text });
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      setDraft({ text, error: error.message });
    }
  }

  const error = draft?.error;
  const input = {
    value: draft?.text ?? value,
    onChange,
    onBlur() {
      setGesture({});
      if (!error) setDraft(null);
    },
    onKeyDown: (event: KeyboardEvent) => void (event.key === 'Escape' && setDraft(null)),
    autoComplete: 'off',
    'aria-invalid': error !== undefined,
    'aria-describedby': error && errorId,
  };
  return { input, error, errorId };
}
