import { create } from 'zustand';

export interface Notice {
  text: string;
  /** A problem stays until it is dismissed; information goes by itself. */
  tone: 'info' | 'problem';
  action?: { label: string; run: () => void };
}

const INFO_MS = 7_000;

export const useNotices = create<{ notices: Notice[] }>(() => ({ notices: [] }));

export function dismiss(notice: Notice): void {
  useNotices.setState(({ notices }) => ({ notices: notices.filter((other) => other !== notice) }));
}

export function notify(text: string, { tone = 'info', action }: Partial<Notice> = {}): void {
  const notice = { text, tone, action };
  useNotices.setState(({ notices }) => ({
    notices: [...notices.filter((other) => other.text !== text), notice],
  }));
  if (tone === 'info') setTimeout(() => dismiss(notice), INFO_MS);
}
