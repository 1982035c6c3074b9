import { Dices, Trophy } from 'lucide-react';
import { useMemo } from 'react';
import { formatFixed, listOf } from '../../../formats/numbers';
import { DEFAULT_SETTINGS } from '../../../methods/settings';
import { boundsOf } from '../../../model/bounds';
import { formatCount } from '../../../model/limits';
import { useWorkerTask } from '../../../state/useWorkerTask';
import type { Task } from '../../../worker/bridge';
import { Button } from '../../controls/Button';
import { ScrollArea } from '../../controls/ScrollArea';
import { Table } from '../../controls/Table';
import { Term } from '../../controls/Term';
import { SEEDS, useWhole } from '../parts/address';
import { useShown } from '../parts/answers';
import { Panel } from '../parts/Board';
import { Pending } from '../parts/Pending';
import { Step } from '../parts/Step';
import { drawn, MACHINES } from './drawn';

const { population, generations } = DEFAULT_SETTINGS.ga;

export const SIZES = [10, 25, 100, 300, 1000];
const SAMPLES = 5;

/** Mean spreads on instances of one size. */
interface Heat {
  jobs: number;
  start: number;
  ga: number;
  ilsa: number;
}

export const raced = (jobs: number, seed: number, sample = 0) =>
  drawn(jobs, (seed * SAMPLES + sample) >>> 0, 1);

function race(seed: number): Task<Heat[]> {
  return async (api) => {
    const heats = SIZES.map((jobs) => ({ jobs, start: 0, ga: 0, ilsa: 0 }));
    for (const heat of heats) {
      for (let sample = 0; sample < SAMPLES; sample++) {
        const run = {
          instance: raced(heat.jobs, seed, sample).instance,
          settings: DEFAULT_SETTINGS,
        };
        const ga = await api.solve({ ...run, method: 'ga' });
        const ilsa = await api.solve({ ...run, method: 'ilsa' });
        const startSquared = Number(ga.curve?.[0]) ** 2 - boundsOf(run.instance).lower ** 2;
        heat.start += Math.sqrt(Math.max(0, startSquared)) / SAMPLES;
        heat.ga += Number(ga.evaluation?.spread) / SAMPLES;
        heat.ilsa += Number(ilsa.evaluation?.spread) / SAMPLES;
      }
    }
    return heats;
  };
}

function leaderOf({ ga, ilsa }: Heat): string {
  if (formatFixed(ga) === formatFixed(ilsa)) return 'neither';
  return ga < ilsa ? 'GA-BM' : 'ILSA';
}

function raceFinding(heats: Heat[]): string {
  const leads = ['GA-BM', 'ILSA'].map((method) => {
    const sizes = heats
      .filter((heat) => leaderOf(heat) === method)
      .map(({ jobs }) => formatCount(jobs));
    return sizes.length === 0
      ? `${method} never leads.`
      : `${method} leads with ${listOf(sizes)} jobs.`;
  });
  return leads.join(' ');
}

function Spread({ value, ahead }: { value: number; ahead: boolean }) {
  if (!ahead) return formatFixed(value);
  return (
    <b className="inline-flex items-center gap-1 font-semibold text-good">
      <Trophy role="img" aria-label="Ahead" className="size-3.5" />
      {formatFixed(value)}
    </b>
  );
}

export function Race() {
  const [seed, setSeed] = useWhole('seed', SEEDS);
  const {
    value,
    latest: heats,
    error,
  } = useWorkerTask(
    'lessons',
    useMemo(() => race(seed), [seed]),
  );
  const shown = useShown();
  function row(heat: Heat, turn: number) {
    const leader = leaderOf(heat);
    const results = [
      formatFixed(heat.start, 1),
      <Spread value={heat.ga} ahead={leader === 'GA-BM'} />,
      <Spread value={heat.ilsa} ahead={leader === 'ILSA'} />,
    ];
    const schedules = (
      <>
        10<sup>{Math.round(heat.jobs * Math.log10(MACHINES))}</sup>
      </>
    );
    return {
      cells: [
        formatCount(heat.jobs),
        schedules,
        ...results.map((cell) => (turn < shown ? cell : '?')),
      ],
    };
  }
  return (
    <Step
      title="Why does GA-BM fall behind as jobs are added?"
      lead={`It breeds ${formatCount(population * generations)} children however many schedules there are, blindly, from a random start that gets worse. ILSA starts from LPT and aims each swap, and more jobs give it finer swaps to choose from.`}
      answers={SIZES.length}
      finding={heats && raceFinding(heats)}
    >
      {heats ? (
        <Panel
          title={`On ${MACHINES} machines`}
          note={
            <p className="text-muted">
              Mean <Term id="spread" /> of {SAMPLES} random instances; lower is better
            </p>
          }
          figure={
            <Button small icon={Dices} onClick={() => setSeed((seed + 1) % SEEDS.max)}>
              Other instances
            </Button>
          }
        >
          <ScrollArea
            label="Spread by number of jobs"
            aria-busy={!value}
            className={value ? undefined : 'fading'}
          >
            <Table
              large
              headings={['Jobs', 'Schedules, about', 'Random start', 'GA-BM', 'ILSA']}
              rows={heats.map(row)}
            />
          </ScrollArea>
        </Panel>
      ) : (
        <Pending error={error} />
      )}
    </Step>
  );
}
