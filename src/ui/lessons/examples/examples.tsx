import { formatTime, listOf } from '../../../formats/numbers';
import { EXAMPLE_1, EXAMPLE_2 } from '../../../model/examples';
import { createInstance } from '../../../model/instance';
import type { Problem } from '../../../model/problem';
import { symbolOf } from '../../patterns/indexText';
import type { Lesson } from '../lesson';
import { useStepIndex } from '../Stepper';
import { TAUGHT, type Taught } from './indexGuide';
import type { Lineup } from './lineup';
import { Scoreboard } from './Scoreboard';
import { Census, Judged, Opening, Squares, Together } from './steps';

interface Example extends Pick<Lesson, 'slug' | 'title' | 'question'> {
  problem: Problem;
  starts: Lineup['starts'];
  /** The indices that get a step each, in order. */
  indices: readonly Taught[];
  /** Ends the first step's text. */
  hook: string;
}

function exampleLesson({ problem, starts, indices, hook, ...naming }: Example): Lesson {
  const { jobs, machines } = problem;
  const lineup = { instance: createInstance(problem), jobs, starts };
  const scoreboard = <Scoreboard {...{ lineup, indices }} />;
  const times = listOf(jobs.map(({ time }) => formatTime(time)));
  const lead = `Jobs that take ${times} are shared among ${machines} identical machines. Each row is a machine, and hatching is idle time. ${hook}`;
  // One component serves all the indices, so that the charts and the focus stay from step to step.
  const IndexView = () => {
    const index = indices[useStepIndex(indices.length + 1) - 1];
    return <Judged {...{ lineup, index }}>{scoreboard}</Judged>;
  };
  return {
    ...naming,
    handover: () => ({ problem }),
    steps: [
      {
        label: 'The schedules',
        answers: 0,
        View: () => (
          <Opening lineup={lineup} title={naming.question} lead={lead}>
            {scoreboard}
          </Opening>
        ),
      },
      ...indices.map((index) => ({ label: symbolOf(index), View: IndexView })),
      { label: 'Squares', View: () => <Squares lineup={lineup} /> },
      { label: 'All indices', answers: TAUGHT.length, View: () => <Together lineup={lineup} /> },
      { label: 'All schedules', View: () => <Census lineup={lineup} first={indices[0]} /> },
    ],
  };
}

export const example1 = exampleLesson({
  slug: 'example-1',
  title: 'Example 1',
  question: 'Which schedule shares the work most evenly?',
  problem: EXAMPLE_1,
  starts: { a: '23321', b: '44321', c: '43321' },
  indices: TAUGHT,
  hook: 'An index turns “even” into one number, and lower is better.',
});

export const example2 = exampleLesson({
  slug: 'example-2',
  title: 'Example 2',
  question: 'Is it enough to look at the extremes?',
  problem: EXAMPLE_2,
  starts: { a: '124332', b: '124323' },
  indices: ['mwd', 'si'],
  hook: 'MWD did as well as SI in Example 1. Which of these two is more even?',
});
