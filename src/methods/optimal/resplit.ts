import { Random } from '../../model/random';
import { jobsByMachine, type Assignment } from '../../model/schedule';
import type { Clock } from './clock';
import type { Goal } from './goal';
import { Splitter } from './splitter';

const SEED = 1;
/** Of a pair with more jobs than this, only a random sample may change machines. */
const MAX_MOVABLE = 200;
const FIRST_WIDTH = 14;
const LAST_WIDTH = 32;

interface State {
  /** A machine's list is replaced, never changed, so copies of a state can share it. */
  jobsOn: number[][];
  loads: number[];
}

interface Score {
  overflow: number;
  cost: number;
}

const compareScores = (a: Score, b: Score) => a.overflow - b.overflow || a.cost - b.cost;
const copyOf = ({ jobsOn, loads }: State): State => ({ jobsOn: [...jobsOn], loads: [...loads] });

/**
 * Local search: re-splits pairs of machines evenly until no pair gains, then swaps jobs at random
 * to get unstuck. It finds schedules and proves nothing.
 */
export class Resplitter {
  private readonly random = new Random(SEED);
  private readonly splitter: Splitter;
  private state: State;
  /** The state to go back to when a random swap has led somewhere worse. */
  private anchor: { state: State; score: Score } | null = null;
  /** Machines that have changed since they were last tried against all the others. */
  private readonly unsettled = new Set<number>();
  private width = FIRST_WIDTH;
  private nextOffer = 0;

  constructor(
    private readonly goal: Goal,
    start: Assignment,
    private readonly clock: Clock,
  ) {
    this.splitter = new Splitter(clock);
    const jobsOn = jobsByMachine(start, goal.machines);
    this.state = { jobsOn, loads: jobsOn.map((jobs) => this.loadOf(jobs)) };
    this.unsettleAll();
  }

  /** Works until the turn is over; the next call goes on from there. */
  run(): void {
    const { goal, clock, unsettled } = this;
    while (!goal.closed && !clock.turnOver) {
      const [machine] = unsettled;
      if (machine === undefined) {
        this.offer();
        this.getUnstuck();
      } else {
        this.settle(machine);
        if (clock.work >= this.nextOffer) this.offer();
      }
    }
    this.offer();
  }

  private loadOf(jobs: number[]): number {
    return jobs.reduce((sum, job) => sum + this.goal.times[job], 0);
  }

  private unsettleAll(): void {
    for (let machine = 0; machine < this.goal.machines; machine++) this.unsettled.add(machine);
  }

  private give(machine: number, jobs: number[]): void {
    this.state.jobsOn[machine] = jobs;
    this.state.loads[machine] = this.loadOf(jobs);
    this.unsettled.add(machine);
  }

  /** Tries the other machines as partners, from a random one on, until one gains. */
  private settle(machine: number): void {
    const { machines } = this.goal;
    const first = this.random.below(machines);
    this.unsettled.delete(machine);
    this.clock.spend(machines);
    for (let tried = 0; tried < machines && !this.clock.expired; tried++) {
      if (this.resplit(machine, (first + tried) % machines)) return;
    }
  }

  private resplit(a: number, b: number): boolean {
    const { jobsOn, loads } = this.state;
    const difference = Math.abs(loads[a] - loads[b]);
    if (difference < 2) return false;

    // The jobs that stay count as one more number: the lead they give to one of the machines.
    const [movableA, stayingA] = this.sample(jobsOn[a]);
    const [movableB, stayingB] = this.sample(jobsOn[b]);
    const lead = this.loadOf(stayingA) - this.loadOf(stayingB);
    const movable = movableA.concat(movableB);
    const values = movable.map((job) => this.goal.times[job]);
    if (lead !== 0) values.push(Math.abs(lead));

    const sides = this.splitter.split(values, this.width, difference);
    if (!sides) return false;
    const sideOfA = lead === 0 ? sides[0] : sides[movable.length] ^ Number(lead < 0);
    this.give(a, stayingA.concat(movable.filter((_, at) => sides[at] === sideOfA)));
    this.give(b, stayingB.concat(movable.filter((_, at) => sides[at] !== sideOfA)));
    return true;
  }

  private sample(jobs: number[]): [movable: number[], staying: number[]] {
    if (jobs.length <= MAX_MOVABLE / 2) return [jobs, []];
    this.clock.spend(4 * jobs.length);
    const shuffled = this.random.shuffle([...jobs]);
    return [shuffled.slice(0, MAX_MOVABLE / 2), shuffled.slice(MAX_MOVABLE / 2)];
  }

  private getUnstuck(): void {
    const score = this.score();
    if (this.anchor && compareScores(score, this.anchor.score) > 0) {
      this.state = copyOf(this.anchor.state);
    } else {
      this.anchor = { state: copyOf(this.state), score };
    }
    const mostJobs = Math.max(...this.state.jobsOn.map((jobs) => jobs.length));
    if (this.width < Math.min(LAST_WIDTH, 2 * mostJobs)) {
      this.width += 2;
      this.unsettleAll();
    } else {
      this.swapAtRandom();
    }
  }

  /** Passes one job round each of three machines, which no single re-split can undo. */
  private swapAtRandom(): void {
    const { random } = this;
    const { jobsOn } = this.state;
    const { machines } = this.goal;
    let a = random.below(machines);
    for (let swap = 0; swap < 2; swap++) {
      const b = (a + 1 + random.below(machines - 1)) % machines;
      const [fromA, fromB] = [[...jobsOn[a]], [...jobsOn[b]]];
      const taken = [fromA, fromB].map((jobs) => jobs.splice(random.below(jobs.length), 1));
      this.give(a, fromA.concat(taken[1]));
      this.give(b, fromB.concat(taken[0]));
      this.clock.spend(100 + fromA.length + fromB.length);
      a = b;
    }
  }

  private score(): Score {
    const { cap, centre } = this.goal;
    const score = { overflow: 0, cost: 0 };
    for (const load of this.state.loads) {
      score.overflow += Math.max(0, load - cap);
      score.cost += (load - centre) * (load - centre);
    }
    return score;
  }

  private offer(): void {
    const { goal, clock } = this;
    this.nextOffer = clock.work + 50 * goal.times.length;
    const { overflow, cost } = this.score();
    if (overflow > 0 || cost > goal.allowance) return;
    const assignment = new Int32Array(goal.times.length);
    this.state.jobsOn.forEach((jobs, machine) =>
      jobs.forEach((job) => (assignment[job] = machine)),
    );
    goal.offer(assignment, 'resplit');
  }
}
