import { keyOf, legendBeside } from './legend';
import type { Subject } from './compose';

export interface PageChart {
  /** Tells it from the page's other charts. */
  label: string;
  kind?: string;
  /** The id of the workbench card that it is on. */
  card?: string;
  subject(): Subject;
}

const KINDS: Record<string, string> = { gantt: 'schedule', area: 'SI as area' };

const SCORE = '[data-testid=si], [data-testid=value]';

function chartAt(marked: HTMLElement): PageChart | [] {
  const chart = marked.closest('svg') ?? marked.querySelector('svg');
  if (!chart || getComputedStyle(chart).visibility === 'hidden' || !chart.clientWidth) return [];
  const kind = marked.dataset.chart;
  const section = marked.closest(':is(article, section)[aria-label]');
  const title = section?.getAttribute('aria-label') ?? document.querySelector('h1')?.textContent;
  const caption = marked.closest('figure')?.querySelector('figcaption')?.textContent;
  const alone = section?.querySelectorAll('[data-chart]').length === 1;
  // With the words before it, since in playback it may be “SI so far”.
  const si = alone && section.querySelector(SCORE)?.parentElement?.innerText;
  const detail = caption ?? KINDS[kind ?? ''] ?? (!alone && kind?.replaceAll('-', ' '));
  return {
    label: [title, detail].filter(Boolean).join(': '),
    kind,
    card: marked.closest<HTMLElement>('[data-card]')?.dataset.card,
    subject: () => ({
      title: title ?? 'Evenload',
      subtitle: caption ?? (si ? si.replace(/\s+/g, ' ') : ''),
      chart,
      legend: [keyOf(kind, chart), legendBeside(section)],
    }),
  };
}

/** The charts on the page, less those that are covered or an edit behind. */
export function pageCharts(): PageChart[] {
  const marked = document.querySelectorAll<HTMLElement>(
    'main [data-chart]:not(.fading *, section[aria-busy=true] *)',
  );
  const counts = new Map<string, number>();
  return [...marked].flatMap(chartAt).map((chart) => {
    const count = (counts.get(chart.label) ?? 0) + 1;
    counts.set(chart.label, count);
    return count === 1 ? chart : { ...chart, label: `${chart.label} (${count})` };
  });
}
