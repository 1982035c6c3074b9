import { useId, useMemo } from 'react';
import { setParams, useParam } from '../../../state/location';
import { FieldError } from '../../controls/NumberField';
import { useDraft } from '../../controls/useDraft';
import { useAttempt, type Setup } from '../parts/setup';
import { dealt, parseNumbers, readNumbers } from './numbers';

export function useNumbers() {
  const text = useParam('numbers');
  return useMemo(() => readNumbers(text), [text]);
}

/** The reader's split of the numbers in two. `setupFor` must keep its identity. */
export function useSplit(setupFor: (numbers: number[]) => Setup) {
  const { numbers } = useNumbers();
  const given = useMemo(() => setupFor(numbers), [setupFor, numbers]);
  return { numbers, ...useAttempt(given, 'a', dealt(numbers)) };
}

export function NumbersField() {
  const { numbers, error: linkError } = useNumbers();
  const id = useId();
  const { input, error, errorId } = useDraft(numbers.join(' '), (text) =>
    setParams({ numbers: parseNumbers(text).join(','), a: undefined }),
  );
  return (
    <div className="flex grow flex-wrap items-center gap-x-3 text-base">
      <label htmlFor={id}>Your numbers</label>
      <input id={id} className="field grow basis-40" {...input} />
      <FieldError id={errorId}>{error ?? linkError}</FieldError>
    </div>
  );
}
