import clsx from 'clsx';
import type { ReactNode } from 'react';
import { formatFixed, formatRounded, formatSize, listOf } from '../../../formats/numbers';
import { boundsOf, whyImpossible } from '../../../model/bounds';
import { edit } from '../../../state/document';
import { Button } from '../../controls/Button';
import { Term } from '../../controls/Term';
import type { Comparison } from './useComparison';

function headline({ entries, covered, optimum, decimals, scene }: Comparison): {
  text: string;
  bad?: boolean;
} {
  const impossible = whyImpossible(scene.instance);
  if (impossible) return { text: impossible, bad: true };
  if (covered.length > 0 && scene.doc.own) return { text: 'How even can you make the loads?' };
  if (covered.length > 0) return { text: 'Which method will give the most even loads?' };
  if (entries.length === 0) return { text: 'Choose a method to compare.' };

  const running = entries.some(({ run }) => run?.status === 'running');
  const winners = entries.filter((entry) => entry.best);
  if (winners[0]?.evaluation) {
    const { si } = winners[0].evaluation;
    const everyone = winners.length === entries.length && winners.length > 2;
    const names = everyone
      ? `All ${winners.length}`
      : listOf(
          winners.map((entry) => entry.label),
          4,
        );
    const verb =
      winners.length > 1 ? `tie${everyone ? '' : ' for best'}` : running ? 'leads' : 'wins';
    const standing = optimum ? ', the proven optimum' : running ? ' so far' : '';
    return { text: `${names} ${verb} with SI\u00a0${formatFixed(si, decimals)}${standing}` };
  }
  if (entries.some((entry) => entry.proven))
    return { text: 'Proven: no schedule meets this limit.', bad: true };
  if (running) return { text: 'Solving…' };
  const overLimit = entries.some((entry) => entry.evaluation);
  return overLimit
    ? { text: 'No schedule here meets the limit.', bad: true }
    : { text: 'No finished schedule yet.' };
}

function Reading({ comparison: { scene } }: { comparison: Comparison }): ReactNode {
  const { limit } = boundsOf(scene.instance);
  if (limit === null) return <>each schedule’s makespan</>;
  return scene.doc.wmax === 'omega' ? (
    <>
      <Term id="omega" /> = {formatRounded(limit)}
    </>
  ) : (
    scene.doc.wmax
  );
}

/** The outcome in one line, and what SI means in another. */
export function Verdict({ comparison }: { comparison: Comparison }) {
  const { jobs, machines } = comparison.scene.doc;
  const { text, bad } = headline(comparison);
  return (
    <div className="min-w-0">
      <div className="flex flex-wrap items-center gap-x-3">
        <p
          role="status"
          data-testid="verdict"
          className={clsx('text-lg font-semibold', bad && 'text-bad')}
        >
          {text}
        </p>
        {bad && (
          <Button small onClick={() => edit({ wmax: 'omega' })}>
            Use ω instead
          </Button>
        )}
      </div>
      <p className="text-muted">
        {formatSize(jobs.length, machines)}.{' '}
        <span className="presenting:hidden">
          The lower the <Term id="si">smoothness index (SI)</Term>, the more even the loads around
          their mean <Term id="mean" />.
        </span>{' '}
        Hatched: idle up to <Term id="wmax" /> = <Reading comparison={comparison} />.
      </p>
    </div>
  );
}
