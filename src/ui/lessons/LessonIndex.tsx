import { Presentation } from 'lucide-react';
import { countOf } from '../../formats/numbers';
import { createInstance } from '../../model/instance';
import { lptSchedule } from '../../methods/listScheduling';
import { useHref } from '../../state/location';
import { Blocks } from '../charts/gantt/Blocks';
import { sharedAxis } from '../charts/gantt/axis';
import { GanttLayout } from '../charts/gantt/layout';
import { Button } from '../controls/Button';
import { evaluate } from '../../model/evaluate';
import { navigate } from '../../state/location';
import { setPresenting } from '../shell/presentation';
import { LESSONS } from './catalogue';
import type { Lesson } from './lesson';

/** The lesson's own jobs, as LPT would place them. */
function Thumbnail({ lesson }: { lesson: Lesson }) {
  const { problem } = lesson.handover({});
  const instance = createInstance({ ...problem, wmax: 'makespan' });
  const assignment = lptSchedule(instance);
  const axis = sharedAxis(instance, [evaluate(instance, assignment).makespan]);
  const rowHeight = 72 / instance.machines;
  const layout = new GanttLayout({
    instance,
    assignment,
    axis,
    rowHeight,
    width: 320,
    tray: false,
  });
  const { left, right, top, bottom } = layout;
  return (
    <svg
      aria-hidden
      viewBox={`${left} ${top} ${right - left} ${bottom - top}`}
      className="mb-2 w-full [&_text]:hidden"
    >
      <Blocks layout={layout} jobs={problem.jobs} />
    </svg>
  );
}

const CARD = 'panel flex h-full flex-col gap-0.5 p-3.5 hover:border-accent';

export function LessonIndex() {
  const href = useHref();
  function teach(): void {
    navigate(href(`/lessons/${LESSONS[0].slug}`, { hide: '1' }));
    setPresenting(true);
  }
  return (
    <div className="mx-auto grid max-w-[80rem] gap-3">
      <div className="flex flex-wrap items-center justify-between gap-x-6 gap-y-2">
        <div className="grow basis-80">
          <h1 className="text-2xl font-semibold tracking-tight">Lessons</h1>
          <p className="text-base text-muted">
            One question each, answered by doing. Step with the arrow keys or a clicker.
          </p>
        </div>
        <Button look="primary" icon={Presentation} onClick={teach}>
          Present Example 1, answers hidden
        </Button>
      </div>
      <ol className="grid grid-cols-1 gap-2.5 sm:grid-cols-2 lg:grid-cols-4">
        {LESSONS.map((lesson) => (
          <li key={lesson.slug}>
            <a href={href(`/lessons/${lesson.slug}`)} className={CARD}>
              <Thumbnail lesson={lesson} />
              <h2 className="text-base font-semibold">{lesson.title}</h2>
              <p className="grow">{lesson.question}</p>
              <p className="text-xs text-muted">{countOf(lesson.steps.length, 'step')}</p>
            </a>
          </li>
        ))}
      </ol>
      <p className="text-xs text-muted">
        The examples and theorems are from Wang, Zheng and Liu, doi:10.3390/app13158720.
      </p>
    </div>
  );
}
