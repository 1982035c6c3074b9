/** Work between two looks at the time: a fraction of a millisecond. */
const WORK_PER_LOOK = 20_000;

/**
 * Hands out turns by work, where one unit is about one pass of an inner loop. Real time can only
 * end the search, never steer it, so a finished search is the same on every host.
 */
export class Clock {
  expired = false;
  /** All the work done so far. */
  work = 0;
  private started = performance.now();
  private turnEnd = Infinity;
  private nextLook = WORK_PER_LOOK;

  constructor(
    private readonly limitSeconds: number,
    private readonly onLook?: (urgent: boolean) => void,
  ) {}

  get ms(): number {
    return performance.now() - this.started;
  }

  get secondsLeft(): number {
    return Math.max(0, this.limitSeconds - this.ms / 1000);
  }

  get shareUsed(): number {
    return 1 - this.secondsLeft / this.limitSeconds;
  }

  /** Whether the stage at work must stop. */
  get turnOver(): boolean {
    return this.expired || this.work > this.turnEnd;
  }

  /** Gives `task` a turn of so much work, within any turn that is under way. */
  turn<Outcome>(work: number, task: () => Outcome): Outcome {
    const outerEnd = this.turnEnd;
    this.turnEnd = Math.min(outerEnd, this.work + work);
    try {
      return task();
    } finally {
      this.turnEnd = outerEnd;
    }
  }

  spend(work: number): void {
    this.work += work;
    if (this.work >= this.nextLook) this.look();
  }

  /** Checks the time and lets the search report; `urgent` comes before a long silence. */
  look(urgent = false): void {
    this.nextLook = this.work + WORK_PER_LOOK;
    this.expired = this.secondsLeft === 0;
    this.onLook?.(urgent);
  }

  /** Loading code is not searching, so the clock stands still for it. */
  async pausedFor<Loaded>(load: () => Promise<Loaded>): Promise<Loaded> {
    const since = performance.now();
    try {
      return await load();
    } finally {
      this.started += performance.now() - since;
    }
  }
}
