import { memo } from 'react';
import type { GapId, Summary } from '../../../experiments/summary';
import { GapByJobs } from './GapByJobs';
import { LptRounds } from './LptRounds';
import { QualityByTime } from './QualityByTime';
import { SweepChart } from './SweepChart';
import { WinsChart } from './WinsChart';

export const Charts = memo(function Charts({ summary, gap }: { summary: Summary; gap: GapId }) {
  const { sweep } = summary.setup;
  return (
    <div className="flex flex-wrap gap-2.5">
      <GapByJobs summary={summary} gap={gap} />
      {sweep && <SweepChart summary={summary} sweep={sweep} />}
      <QualityByTime summary={summary} />
      <WinsChart summary={summary} />
      <LptRounds summary={summary} />
    </div>
  );
});
