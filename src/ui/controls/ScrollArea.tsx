import clsx from 'clsx';
import type { ComponentProps } from 'react';

/** Content that may not fit, such as a wide table, scrollable from the keyboard too. */
export function ScrollArea({
  label,
  className,
  ...rest
}: ComponentProps<'div'> & { label: string }) {
  return (
    <div
      role="group"
      aria-label={label}
      tabIndex={0}
      className={clsx('relative overflow-auto', className)}
      {...rest}
    />
  );
}
