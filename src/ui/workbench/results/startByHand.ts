import { setOwnSchedule } from '../../../state/edits';

/** Opens the user's own card on `assignment`, and takes the keyboard and the view to it. */
export function startByHand(assignment: ArrayLike<number> | null): void {
  setOwnSchedule(assignment);
  // By then the card is drawn.
  requestAnimationFrame(() =>
    document.querySelector<HTMLElement>('[data-card=own] [role=application]')?.focus(),
  );
}
