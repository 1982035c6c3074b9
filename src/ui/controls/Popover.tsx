import clsx from 'clsx';
import { Popover as Radix } from 'radix-ui';
import type { ReactElement, ReactNode } from 'react';
import { Button, type ButtonProps } from './Button';

interface Props {
  trigger: ReactElement;
  label: string;
  align?: 'start' | 'end';
  className?: string;
  open?: boolean;
  onOpenChange?: (open: boolean) => void;
  children: ReactNode;
}

/** An action may have taken the focus elsewhere; only otherwise does it return to the trigger. */
function keepFocusIfMoved(event: Event): void {
  if (document.activeElement !== document.body) event.preventDefault();
}

export function Popover({
  trigger,
  label,
  align = 'start',
  className = 'w-80 p-4',
  children,
  ...state
}: Props) {
  return (
    <Radix.Root {...state}>
      <Radix.Trigger asChild>{trigger}</Radix.Trigger>
      <Radix.Portal>
        <Radix.Content
          aria-label={label}
          align={align}
          sideOffset={6}
          collisionPadding={8}
          onCloseAutoFocus={keepFocusIfMoved}
          className={clsx(
            'panel z-40 max-h-(--radix-popover-content-available-height) max-w-[calc(100vw-1rem)] overflow-y-auto shadow-xl outline-none',
            className,
          )}
        >
          {children}
        </Radix.Content>
      </Radix.Portal>
    </Radix.Root>
  );
}

/** A row in a popover that acts and closes it. */
export function PopoverAction(props: ButtonProps) {
  return (
    <Radix.Close asChild>
      <Button look="quiet" className="w-full justify-start! font-normal" {...props} />
    </Radix.Close>
  );
}
