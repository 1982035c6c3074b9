import clsx from 'clsx';
import { X } from 'lucide-react';
import { dismiss, useNotices } from '../../state/notices';
import { Button, IconButton } from '../controls/Button';

export function Notices() {
  const { notices } = useNotices();
  return (
    <aside
      aria-label="Notices"
      aria-live="polite"
      className="pointer-events-none fixed inset-x-2 bottom-3 z-50 grid justify-items-center gap-2 print:hidden"
    >
      {notices.map((notice) => (
        <div
          key={notice.text}
          role={notice.tone === 'problem' ? 'alert' : undefined}
          className={clsx(
            'panel pointer-events-auto flex max-w-xl items-center gap-2 py-1.5 pr-1.5 pl-3.5 shadow-xl',
            notice.tone === 'problem' && 'border-bad! bg-bad-soft!',
          )}
        >
          <p className="min-w-0 break-words">{notice.text}</p>
          {notice.action && (
            <Button
              small
              onClick={() => {
                dismiss(notice);
                notice.action?.run();
              }}
            >
              {notice.action.label}
            </Button>
          )}
          <IconButton small label="Dismiss" icon={X} onClick={() => dismiss(notice)} />
        </div>
      ))}
    </aside>
  );
}
