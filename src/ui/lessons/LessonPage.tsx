import clsx from 'clsx';
import {
  ArrowLeft,
  ArrowRight,
  ChevronRight,
  Eye,
  EyeOff,
  SquareArrowOutUpRight,
} from 'lucide-react';
import type { ReactNode } from 'react';

import { setParams, useHidingAnswers, useHref, useLocation, useParam } from '../../state/location';

import { Button, buttonClasses, IconButton } from '../controls/Button';
import { stepKeys, useKeys } from '../controls/useKeys';
import type { Handover, Lesson, LessonStep } from './lesson';
import { readWhole } from './parts/address';
import { showAnswers, useShown } from './parts/answers';
import { useOpenInWorkbench } from './parts/useOpenInWorkbench';
import { useRoom } from './parts/useRoom';

export function goToStep(index: number): void {
  setParams({ step: `${index + 1}`, shown: undefined });
  window.scrollTo(0, 0);
}

export function useStepIndex(count: number): number {
  return readWhole(useParam('step'), { min: 1, max: count }) - 1;
}

type Stop = Pick<LessonStep, 'label' | 'answers'>;

/** Forward reveals what is covered before it moves on, and back undoes exactly that. */
function Stepper({ steps, after }: { steps: Stop[]; after?: string }) {
  const index = useStepIndex(steps.length);
  const hiding = useHidingAnswers();
  const answersAt = (at: number) => (hiding ? (steps[at].answers ?? 1) : 0);
  const shown = Math.min(useShown(), answersAt(index));
  const covered = shown < answersAt(index);
  const atEnd = !covered && index === steps.length - 1;

  function forward(): void {
    if (covered) showAnswers(shown + 1);
    else if (!atEnd) goToStep(index + 1);
  }
  function back(): void {
    if (shown > 0) return showAnswers(shown - 1);
    if (index === 0) return;
    goToStep(index - 1);
    showAnswers(answersAt(index - 1));
  }
  useKeys(stepKeys(back, forward));

  return (
    <nav
      aria-label="Steps"
      className="flex items-center gap-1.5 max-md:fixed max-md:inset-x-0 max-md:bottom-0 max-md:z-20 max-md:justify-between max-md:gap-0 max-md:border-t max-md:border-line max-md:bg-surface max-md:p-2"
    >
      <IconButton
        label="Back"
        look="outline"
        icon={ArrowLeft}
        aria-disabled={index + shown === 0}
        onClick={back}
      />
      <ol className="flex">
        {steps.map(({ label }, at) => (
          <li key={label}>
            <button
              type="button"
              title={label}
              aria-label={`Step ${at + 1}: ${label}`}
              aria-current={at === index ? 'step' : undefined}
              onClick={() => goToStep(at)}
              className="size-6 rounded-full text-xs font-semibold text-muted hover:bg-line hover:text-ink aria-[current]:bg-ink aria-[current]:text-surface pointer-coarse:h-9"
            >
              {at + 1}
            </button>
          </li>
        ))}
      </ol>
      {atEnd && after ? (
        <a href={after} className={clsx(buttonClasses('outline'), 'w-24')}>
          Next lesson
        </a>
      ) : (
        <Button look="primary" className="w-24" aria-disabled={atEnd} onClick={forward}>
          {covered ? 'Reveal' : 'Next'}
          <ArrowRight aria-hidden className="size-4" />
        </Button>
      )}
    </nav>
  );
}

interface FrameProps {
  title: string;
  steps: Stop[];
  /** The address of the next lesson. */
  after?: string;
  tools: ReactNode;
  children: ReactNode;
}

/** The bar around a lesson or the exercises. Embedded, only the steps remain of it. */
export function Frame({ title, steps, after, tools, children }: FrameProps) {
  const embedded = useParam('embed') !== undefined;
  const href = useHref();
  const { tight } = useRoom();
  return (
    <div data-tight={tight ? '' : undefined} className="mx-auto max-w-[80rem] max-md:pb-14">
      <div
        className={clsx('flex flex-wrap items-center gap-x-1 gap-y-1.5', tight ? 'mb-1' : 'mb-4')}
      >
        <div className="flex grow items-center gap-1">
          {!embedded && (
            <>
              <a href={href('/lessons')} className="text-muted hover:underline">
                Lessons
              </a>
              <ChevronRight aria-hidden className="size-4 text-muted" />
            </>
          )}
          <h1 className="font-semibold">{title}</h1>
        </div>
        {!embedded && <div className="flex flex-wrap items-center gap-1 md:mr-2">{tools}</div>}
        <Stepper steps={steps} after={embedded ? undefined : after} />
      </div>
      {children}
    </div>
  );
}

export function OpenInWorkbench({ handover }: { handover: () => Handover }) {
  const open = useOpenInWorkbench();
  return (
    <Button look="quiet" icon={SquareArrowOutUpRight} onClick={() => open?.(handover())}>
      Open in workbench
    </Button>
  );
}

export function LessonPage({ lesson, next }: { lesson: Lesson; next: string }) {
  const index = useStepIndex(lesson.steps.length);
  const hiding = useHidingAnswers();
  const href = useHref();
  const { View, handover = lesson.handover } = lesson.steps[index];
  const tools = (
    <>
      <Button
        look="quiet"
        icon={hiding ? EyeOff : Eye}
        aria-pressed={hiding}
        onClick={() => setParams({ hide: hiding ? undefined : '1', shown: undefined })}
      >
        Hide answers
      </Button>
      <OpenInWorkbench handover={() => handover(useLocation.getState().params)} />
    </>
  );
  return (
    <Frame title={lesson.title} steps={lesson.steps} after={href(next)} tools={tools}>
      <View />
    </Frame>
  );
}
