import { jobNumbers } from './jobOrder';

/** A heap of machines with the lightest on top; of equal loads, the lower number. */
export class MachineQueue {
  readonly loads: Float64Array;
  private readonly heap: Int32Array;

  constructor(machines: number) {
    this.loads = new Float64Array(machines);
    this.heap = jobNumbers(machines);
  }

  get lightest(): number {
    return this.heap[0];
  }

  addToLightest(time: number): void {
    const { heap, loads } = this;
    const machine = heap[0];
    loads[machine] += time;
    let at = 0;
    for (let child = 1; child < heap.length; child = 2 * at + 1) {
      if (child + 1 < heap.length && this.precedes(heap[child + 1], heap[child])) child++;
      if (this.precedes(machine, heap[child])) break;
      heap[at] = heap[child];
      at = child;
    }
    heap[at] = machine;
  }

  private precedes(a: number, b: number): boolean {
    return this.loads[a] < this.loads[b] || (this.loads[a] === this.loads[b] && a < b);
  }
}
