const NONE = -1;
/** Genes to a 64-bit word. */
const WORD = 4;

/** How a child's genes follow from its parents'. */
class Recipe {
  parent = NONE;
  donor = NONE;
  from = 0;
  to = 0;
  mutatedJob = NONE;
  mutatedTo = 0;
}

/**
 * The genes of every slot. Most children do not survive, so a child starts as a recipe and its
 * genes are only written out, by `settle`, when it does.
 */
export class Genes {
  private readonly stride: number;
  private readonly genes: Uint16Array;
  /** The same memory, for skipping four equal genes at a time. */
  private readonly words: Float64Array;
  private readonly recipes: Recipe[];

  constructor(
    private readonly ticks: Float64Array,
    slots: number,
  ) {
    this.stride = Math.ceil(ticks.length / WORD) * WORD;
    this.genes = new Uint16Array(slots * this.stride);
    this.words = new Float64Array(this.genes.buffer);
    this.recipes = Array.from({ length: slots }, () => new Recipe());
  }

  of(slot: number): Uint16Array {
    this.settle(slot);
    return this.genes.subarray(slot * this.stride, slot * this.stride + this.ticks.length);
  }

  /** One gene of a chromosome that has not mutated since it was last settled. */
  at(slot: number, job: number): number {
    const { parent, donor, from, to } = this.recipes[slot];
    const source = parent === NONE ? slot : job >= from && job < to ? donor : parent;
    return this.genes[source * this.stride + job];
  }

  inherit(child: number, parent: number): void {
    const recipe = this.recipes[child];
    recipe.parent = parent;
    recipe.from = recipe.to = 0;
    recipe.mutatedJob = NONE;
  }

  takeSegment(child: number, donor: number, from: number, to: number): void {
    const recipe = this.recipes[child];
    recipe.donor = donor;
    recipe.from = from;
    recipe.to = to;
  }

  mutate(child: number, job: number, machine: number): void {
    this.recipes[child].mutatedJob = job;
    this.recipes[child].mutatedTo = machine;
  }

  /** Writes a recipe out. This must happen before its parents' slots are used again. */
  settle(slot: number): void {
    const { genes, stride } = this;
    const recipe = this.recipes[slot];
    const { parent, donor, from, to } = recipe;
    if (parent !== NONE) {
      genes.copyWithin(slot * stride, parent * stride, (parent + 1) * stride);
      if (from < to)
        genes.copyWithin(slot * stride + from, donor * stride + from, donor * stride + to);
    }
    if (recipe.mutatedJob !== NONE) genes[slot * stride + recipe.mutatedJob] = recipe.mutatedTo;
    recipe.parent = recipe.mutatedJob = NONE;
  }

  /** Adds to `change` what each machine gains when `a` takes `b`'s genes from `from` to `to`. */
  addLoadChange(change: Float64Array, a: number, b: number, from: number, to: number): void {
    const { genes, words, ticks, stride } = this;
    const first = a * stride;
    const second = b * stride;
    for (let start = from & -WORD; start < to; start += WORD) {
      if (words[(first + start) >> 2] === words[(second + start) >> 2]) continue;
      const end = Math.min(start + WORD, to);
      for (let job = Math.max(start, from); job < end; job++) {
        change[genes[first + job]] -= ticks[job];
        change[genes[second + job]] += ticks[job];
      }
    }
  }
}
