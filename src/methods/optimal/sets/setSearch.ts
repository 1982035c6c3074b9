import { Random } from '../../../model/random';
import type { Highs } from '../../method';
import type { Clock } from '../clock';
import type { Goal } from '../goal';
import type { Certificate } from './certificate';
import { coverUpwards } from './cover';
import { dive } from './dive';
import { JobKinds } from './jobSets';
import { Master } from './master';
import { Pricing } from './pricing';
import { relax, type Tools } from './relaxation';

const SEED = 1;
const FIRST_COVER_WORK = 2_000_000;

/** The stage that sees a schedule as m sets of jobs, and bounds it by a linear program. */
export class SetSearch {
  private readonly random = new Random(SEED);
  private readonly tools: Tools;
  private prices: number[];
  private coverWork = FIRST_COVER_WORK;

  constructor(
    private readonly highs: Highs,
    goal: Goal,
    clock: Clock,
  ) {
    const kinds = new JobKinds(goal);
    const master = new Master(highs, goal, clock, kinds.times);
    this.tools = { goal, kinds, clock, master, pricing: new Pricing(goal, kinds, clock) };
    // Priced at their times, the jobs give the bound of the flattest whole loads.
    this.prices = kinds.times;
  }

  /** Works until the goal is closed or the turn is over. */
  run(): void {
    const { tools } = this;
    const { goal, kinds, clock } = tools;
    while (!goal.closed && !clock.turnOver) {
      if (tools.master.bloated) {
        tools.master.dispose();
        tools.master = new Master(this.highs, goal, clock, kinds.times);
      }
      if (goal.best) tools.master.add(kinds.setsOf(goal.best.assignment));
      const root = relax(tools, kinds.whole, this.prices);
      if (!root) return;
      this.prices = root.certificate.prices;
      this.raiseBound(root.certificate);

      const start = { rest: kinds.whole, filled: [], certificate: root.certificate };
      clock.turn(this.coverWork, () =>
        coverUpwards(tools, start, (cost, searched) => goal.raiseBound(cost + 1n, searched)),
      );
      const divesEnd = clock.work + this.coverWork;
      while (!goal.closed && !clock.turnOver && clock.work < divesEnd && !tools.master.bloated) {
        dive(tools, root, this.random);
      }
      if (!clock.turnOver) this.coverWork *= 2;
    }
  }

  dispose(): void {
    this.tools.master.dispose();
  }

  private raiseBound({ bound }: Certificate): void {
    const { goal, master } = this.tools;
    const cost = bound > goal.allowance ? goal.toBeat : BigInt(Math.ceil(Math.max(0, bound)));
    goal.raiseBound(cost, { kind: 'relaxation', sets: master.size });
  }
}
