import { loadRange, type LoadRange } from '../bounds';
import type { Clock } from '../clock';
import type { Goal } from '../goal';
import type { JobKinds, JobSet, Remainder } from './jobSets';

/** Cells of the knapsack table, at 8 bytes each. Beyond this, neighbouring loads share a cell. */
const MAX_CELLS = 4_000_000;
/** Once loads share cells, finer cells than this gain less than they cost. */
const COARSE_CELLS = 8_192;
/** The most jobs in all the sets of one list. */
const MAX_LISTED = 400_000;

/** A set with its net cost: its cost less the prices of its jobs. */
export interface PricedSet extends JobSet {
  net: number;
}

/**
 * Finds job sets by their net cost under given prices. Only sets whose load could be part of a
 * better schedule count. A knapsack table says how low a partial set's net cost can still go, so
 * the walk through the sets skips nearly all of them and misses none.
 */
export class Pricing {
  /** Floating point moves no net cost, in the table or in a set, by as much as this. */
  rounding = 0;
  private table = new Float64Array(0);
  /** The kind of each job that remains. */
  private jobs: number[] = [];
  private prices: number[] = [];
  private range: LoadRange = { least: 1, most: 0 };
  /** Loads to a cell, and cells to a row. */
  private grain = 1;
  private width = 0;

  constructor(
    private readonly goal: Goal,
    private readonly kinds: JobKinds,
    private readonly clock: Clock,
  ) {}

  /** Row r, cell c: the least net cost that jobs r onwards can add to a load in that cell. */
  prepare(rest: Remainder, prices: number[]): void {
    const { centre, allowance } = this.goal;
    const jobs = rest.counts.flatMap((count, kind) => Array<number>(count).fill(kind));
    const range = loadRange(rest, this.goal, allowance - rest.spent);
    const room = Math.floor(MAX_CELLS / (jobs.length + 1));
    const grain =
      range.most < room ? 1 : Math.ceil((range.most + 1) / Math.min(room, COARSE_CELLS));
    const width = Math.floor(range.most / grain) + 1;
    Object.assign(this, { jobs, prices, range, grain, width });
    const size = (jobs.length + 1) * width;
    if (size > this.table.length) this.table = new Float64Array(size);
    const { table } = this;

    for (let cell = 0; cell < width; cell++) {
      const least = Math.max(range.least, cell * grain);
      const most = Math.min(range.most, cell * grain + (grain - 1));
      const offset = Math.max(least - centre, centre - most, 0);
      table[size - width + cell] = least <= most ? offset * offset : Infinity;
    }
    for (let job = jobs.length - 1; job >= 0; job--) {
      const [row, next] = [job * width, (job + 1) * width];
      const time = this.kinds.times[jobs[job]];
      const price = prices[jobs[job]];
      table.copyWithin(row, next, next + width);
      // A job that is no whole number of cells long can carry a load into either of two cells.
      for (let shift = Math.floor(time / grain); shift <= Math.ceil(time / grain); shift++) {
        for (let cell = 0; cell + shift < width; cell++) {
          const net = table[next + cell + shift] - price;
          if (net < table[row + cell]) table[row + cell] = net;
        }
      }
    }
    const reach = Math.max(range.most - centre, centre - range.least, 1);
    const magnitude = jobs.reduce((sum, kind) => sum + Math.abs(prices[kind]), reach * reach);
    this.rounding = 4 * (jobs.length + 2) * Number.EPSILON * magnitude;
    this.clock.spend(size / 4);
  }

  /** For each kind, the cheapest set that has it as its longest job. Null if the turn ends. */
  cheapest(): PricedSet[] | null {
    const found: PricedSet[] = [];
    for (const first of this.firstOfEachKind()) {
      const place = found.length;
      this.walk(first, Number.MAX_VALUE, (set) => {
        found[place] = set;
        // Sets that tie but for rounding are not worth a visit each.
        return set.net - this.rounding;
      });
    }
    return this.clock.turnOver ? null : found;
  }

  /** Every set with a net cost below `ceiling`. Null if the turn ends or they are too many. */
  allBelow(ceiling: number): PricedSet[] | null {
    const found: PricedSet[] = [];
    let listed = 0;
    for (const first of this.firstOfEachKind()) {
      this.walk(first, ceiling, (set) => {
        found.push(set);
        listed += set.kinds.length;
        return listed > MAX_LISTED ? -Infinity : ceiling;
      });
      if (listed > MAX_LISTED) return null;
    }
    return this.clock.turnOver ? null : found;
  }

  private firstOfEachKind(): number[] {
    return this.jobs.flatMap((kind, job) => (job > 0 && kind === this.jobs[job - 1] ? [] : job));
  }

  /** Visits the sets that start with job `first` and are below a ceiling, which `visit` resets. */
  private walk(first: number, ceiling: number, visit: (set: PricedSet) => number): void {
    const { table, jobs, prices, range, grain, width, clock } = this;
    const { times } = this.kinds;
    const { centre } = this.goal;
    const kinds: number[] = [];

    /** The least net cost of any set that grows from this one by `job` and then later jobs. */
    const outlook = (job: number, load: number, paid: number) => {
      const grown = load + times[jobs[job]];
      if (grown > range.most) return Infinity;
      return table[(job + 1) * width + Math.floor(grown / grain)] - (paid + prices[jobs[job]]);
    };

    function add(job: number, loadBefore: number, paidBefore: number): void {
      const load = loadBefore + times[jobs[job]];
      const paid = paidBefore + prices[jobs[job]];
      const net = (load - centre) * (load - centre) - paid;
      kinds.push(jobs[job]);
      clock.spend(10 + jobs.length - job);
      if (load >= range.least && net < ceiling) ceiling = visit({ kinds: [...kinds], load, net });

      const options: { next: number; least: number }[] = [];
      for (let next = job + 1; next < jobs.length; next++) {
        if (next > job + 1 && jobs[next] === jobs[next - 1]) continue;
        const least = outlook(next, load, paid);
        if (least < ceiling) options.push({ next, least });
      }
      for (const { next, least } of options.sort((a, b) => a.least - b.least)) {
        if (least >= ceiling || clock.turnOver) break;
        add(next, load, paid);
      }
      kinds.pop();
    }

    if (!clock.turnOver && outlook(first, 0, 0) < ceiling) add(first, 0, 0);
  }
}
