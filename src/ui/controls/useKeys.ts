import { useEffect, useEffectEvent } from 'react';

const TYPING = 'input:not([type=checkbox],[type=radio],[type=range]), textarea, [role=dialog]';
const USES_ARROWS = 'input[type=radio], input[type=range], select, [role=application]';
const USES_SPACE = 'button, summary, input:not([type=range]), select, [role=application]';

/** Whether the focused control has its own use for the key. A clicker's keys always get through. */
function belongsToTarget({ target, key }: KeyboardEvent): boolean {
  if (!(target instanceof Element)) return false;
  if (target.closest(TYPING)) return true;
  if (key === ' ') return target.matches(USES_SPACE);
  return key.startsWith('Arrow') && target.matches(USES_ARROWS);
}

/** Page-wide shortcuts, by `KeyboardEvent.key`. */
export function useKeys(actions: Record<string, (() => void) | undefined>): void {
  const onKeyDown = useEffectEvent((event: KeyboardEvent) => {
    const action = actions[event.key];
    const modified = event.ctrlKey || event.metaKey || event.altKey;
    if (!action || modified || event.defaultPrevented || belongsToTarget(event)) return;
    event.preventDefault();
    action();
  });
  useEffect(() => {
    const listener = (event: KeyboardEvent) => onKeyDown(event);
    window.addEventListener('keydown', listener);
    return () => window.removeEventListener('keydown', listener);
  }, []);
}

/** The arrow keys and a clicker's Page Up and Page Down, for `useKeys`. */
export function stepKeys(back: () => void, forward: () => void) {
  return { ArrowLeft: back, PageUp: back, ArrowRight: forward, PageDown: forward };
}
