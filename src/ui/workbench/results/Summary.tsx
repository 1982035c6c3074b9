import { memo, useMemo, type ReactNode } from 'react';
import { boundsOf } from '../../../model/bounds';
import { ACCENT } from '../../charts/colors';
import { SiChart } from '../../charts/SiChart';
import { SiCurve } from '../../charts/SiCurve';
import { Term } from '../../controls/Term';
import { IndexTable } from './IndexTable';
import type { Comparison } from './useComparison';

interface SectionProps {
  label: string;
  title?: ReactNode;
  note?: string;
  className?: string;
  children: ReactNode;
}

function Section({ label, title = label, note, className = 'basis-80', children }: SectionProps) {
  return (
    <section aria-label={label} className={`panel grow break-inside-avoid px-3 py-2 ${className}`}>
      <header className="flex flex-wrap items-baseline justify-between gap-x-3">
        <h3 className="font-semibold">{title}</h3>
        {note && <p className="text-xs text-muted">{note}</p>}
      </header>
      {children}
    </section>
  );
}

/** All schedules together: SI against its bounds, GA-BM's convergence, and every index. */
export default memo(function Summary({ comparison }: { comparison: Comparison }) {
  const { scene, visible } = comparison;
  const bounds = useMemo(() => boundsOf(scene.instance), [scene.instance]);
  const points = visible.map(({ label, best, evaluation: { si, feasible } }) => ({
    label,
    best,
    si,
    feasible,
  }));
  const converging = comparison.entries.some(
    ({ id }) => id === 'ga' && !comparison.covered.includes(id),
  );
  const curve = scene.runs.ga?.result?.curve;
  const curves = useMemo(
    () => [{ label: 'Best SI', values: curve ?? [null], color: ACCENT }],
    [curve],
  );
  if (visible.length === 0) return null;

  const title = (
    <>
      SI against <Term id="lower" /> and <Term id="upper" />
    </>
  );
  return (
    <div className="flex flex-wrap gap-2.5">
      <Section label="SI against its bounds" title={title} note="Further left is better">
        <SiChart points={points} bounds={bounds} />
      </Section>
      {converging && (
        <Section
          label="How GA-BM converged"
          note={curve?.at(-1) === null ? 'No feasible chromosome' : undefined}
        >
          <SiCurve name="convergence" along="generation" curves={curves} bounds={bounds} />
        </Section>
      )}
      <Section
        label="All indices"
        note="Lower is better in every column; the lowest is bold"
        className="basis-full"
      >
        <IndexTable comparison={comparison} />
      </Section>
    </div>
  );
});
