import clsx from 'clsx';
import type { PseudocodeLine } from '../../methods/method';

export function Pseudocode({ lines, lit }: { lines: PseudocodeLine[]; lit?: string }) {
  return (
    <ol aria-label="Pseudocode" className="rounded-lg bg-sunken py-1.5">
      {lines.map(({ text, indent, litBy }, index) => {
        const current = lit !== undefined && litBy?.includes(lit);
        return (
          <li
            key={text}
            aria-current={current ? 'step' : undefined}
            className={clsx(
              'flex gap-2 border-l-3 py-0.5 pr-2 pl-2',
              current ? 'border-accent bg-accent text-surface' : 'border-transparent text-muted',
            )}
          >
            <span aria-hidden>{index + 1}</span>
            <span className={clsx(indent && 'pl-4')}>{text}</span>
          </li>
        );
      })}
    </ol>
  );
}
