import { Dices } from 'lucide-react';
import { useMemo } from 'react';
import { uniformTimes } from '../../../experiments/generator';
import { formatFixed, listOf } from '../../../formats/numbers';
import type { GenerationSummary } from '../../../methods/ga/inspect';
import { DEFAULT_SETTINGS } from '../../../methods/settings';
import type { Step as MethodStep } from '../../../methods/steps';
import { boundsOf } from '../../../model/bounds';
import { formatCount } from '../../../model/limits';
import { useWorkerTask } from '../../../state/useWorkerTask';
import type { Task } from '../../../worker/bridge';
import { ACCENT } from '../../charts/colors';
import { SiCurve } from '../../charts/SiCurve';
import { Button } from '../../controls/Button';
import { ScrollArea } from '../../controls/ScrollArea';
import { Term } from '../../controls/Term';
import { SEEDS, useWhole } from '../parts/address';
import { Answer, useShown } from '../parts/answers';
import { Panel, Row } from '../parts/Board';
import { Pending } from '../parts/Pending';
import { SchedulePanel } from '../parts/SchedulePanel';
import { setup } from '../parts/setup';
import { Slider } from '../parts/Slider';
import { Step } from '../parts/Step';
import { Table } from '../parts/Table';
import { useRoom } from '../parts/useRoom';

const MACHINES = 5;
const { population, generations } = DEFAULT_SETTINGS.ga;

const drawn = (count: number, seed: number, decimals: number) =>
  setup(uniformTimes({ count, seed, decimals, min: 1, max: 100 }), MACHINES);

export const MEDIUM = drawn(20, 1, 0);
const REPLAY = { method: 'ga', instance: MEDIUM.instance, settings: DEFAULT_SETTINGS } as const;
const wholeRun: Task<[GenerationSummary[], MethodStep[]]> = (api) =>
  Promise.all([api.summariseGenerations(REPLAY), api.stepsFrom(REPLAY, 0, generations + 1)]);

function generationFinding(summaries: GenerationSummary[], generation: number): string {
  const { best, diversity } = summaries[generation];
  const settled = summaries.findIndex((summary) => summary.best === summaries.at(-1)?.best);
  const later =
    generation < settled
      ? `The last gain comes in generation ${settled}.`
      : 'No later generation improves on it.';
  return `In generation ${generation} the best SI is ${formatFixed(best ?? 0)}, and ${Math.round(100 * diversity)}% of the others’ genes differ from its own. ${later}`;
}

export function Generations() {
  const { value: [summaries, steps] = [], error } = useWorkerTask('lessons', wholeRun);
  const span = { min: 0, max: steps ? steps.length - 1 : generations };
  const [generation, setGeneration] = useWhole('generation', span);
  const { fit } = useRoom();
  return (
    <Step
      title="What do the generations achieve?"
      lead={`In each one, ${population} children are bred by crossover and mutation, and the best ${population} of parents and children live on. Slide through a real run.`}
      finding={summaries && generationFinding(summaries, generation)}
    >
      {summaries && steps ? (
        <Row>
          <SchedulePanel
            title="The best so far"
            of={{ ...MEDIUM, ...steps[generation] }}
            heights={[170, 260]}
          >
            <Slider label="Generation" {...span} value={generation} onChange={setGeneration} />
          </SchedulePanel>
          <Panel title="The whole run">
            <Answer silent>
              <SiCurve
                name="generations"
                along="generation"
                curves={[
                  { label: 'Best SI', values: summaries.map(({ best }) => best), color: ACCENT },
                ]}
                bounds={boundsOf(MEDIUM.instance)}
                cursor={generation}
                height={fit(230, 330)}
              />
            </Answer>
          </Panel>
        </Row>
      ) : (
        <Pending error={error} />
      )}
    </Step>
  );
}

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
  const row = (heat: Heat, turn: number) => ({
    cells: [
      formatCount(heat.jobs),
      <>
        10<sup>{Math.round(heat.jobs * Math.log10(MACHINES))}</sup>
      </>,
      ...[
        formatFixed(heat.start, 1),
        formatFixed(heat.ga),
        formatFixed(heat.ilsa),
        leaderOf(heat),
      ].map((cell, column) =>
        turn >= shown ? '?' : column === 3 ? <b className="font-semibold">{cell}</b> : cell,
      ),
    ],
  });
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
            className="fades-while-busy"
          >
            <Table
              headings={['Jobs', 'Schedules, about', 'GA-BM’s start', 'GA-BM', 'ILSA', 'Ahead']}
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
