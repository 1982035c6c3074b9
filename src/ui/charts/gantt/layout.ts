import { formatTime } from '../../../formats/numbers';
import { longestFirst } from '../../../methods/jobOrder';
import type { Instance } from '../../../model/instance';
import { WAITING } from '../../../model/schedule';
import type { Axis } from './axis';

export interface Box {
  x: number;
  y: number;
  width: number;
  height: number;
}

export interface LayoutInput {
  instance: Instance;
  assignment: ArrayLike<number>;
  /** Left to right on each machine; longest first by default. */
  order?: Int32Array;
  axis: Axis;
  width: number;
  /** The height of a machine's row while there are few; rows shrink to keep the chart in view. */
  rowHeight: number;
  /** Keeps room above the machines for waiting jobs. */
  tray: boolean;
}

/** An average character of the charts' 11-unit type. */
export const CHARACTER_WIDTH = 6.7;
const CHIP = { width: 62, height: 26, gap: 4 };
const MAX_TRAY_ROWS = 2;
const LABEL_BAND = 17;

const defaultOrders = new WeakMap<Instance, Int32Array>();

function defaultOrder(instance: Instance): Int32Array {
  const order = defaultOrders.get(instance) ?? longestFirst(instance.ticks);
  defaultOrders.set(instance, order);
  return order;
}

/** Where everything in a Gantt chart lies, for drawing it and for finding what is pointed at. */
export class GanttLayout {
  readonly instance: Instance;
  readonly assignment: ArrayLike<number>;
  readonly order: Int32Array;
  readonly axis: Axis;
  readonly width: number;
  readonly height: number;
  readonly left: number;
  readonly right: number;
  readonly top: number;
  readonly bottom: number;
  readonly trayHeight: number;
  readonly rowHeight: number;
  readonly barHeight: number;
  /** In ticks. */
  readonly loads: Float64Array;
  /** The waiting jobs that the tray has room for, and the number of the rest. */
  readonly inTray: number[] = [];
  readonly beyondTray: number;
  private readonly starts: Float64Array;
  private readonly chipsPerRow: number;

  constructor({ instance, assignment, order, axis, width, rowHeight, tray }: LayoutInput) {
    const { machines, ticks, scale } = instance;
    this.instance = instance;
    this.assignment = assignment;
    this.order = order ?? defaultOrder(instance);
    this.axis = axis;
    this.width = width;

    const widestLoad =
      formatTime(Math.floor(axis.max)).length + (scale > 1 ? String(scale).length : 0);
    this.left = 8 + (String(machines).length + 1.5) * CHARACTER_WIDTH;
    this.right = Math.max(this.left + 1, width - 10 - widestLoad * 7.4);

    this.chipsPerRow = Math.max(2, Math.floor((width - 2) / (CHIP.width + CHIP.gap)));
    const trayRows = tray ? Math.min(MAX_TRAY_ROWS, Math.ceil(ticks.length / this.chipsPerRow)) : 0;
    this.trayHeight = tray ? LABEL_BAND + trayRows * (CHIP.height + CHIP.gap) + 4 : 0;

    const roomy = Math.min(rowHeight, Math.max(15, (6 * rowHeight) / machines));
    this.rowHeight = Math.min(roomy, 480 / machines);
    this.barHeight = this.rowHeight * (this.rowHeight < 4 ? 1 : 0.84);
    this.top = this.trayHeight + LABEL_BAND;
    this.bottom = this.top + machines * this.rowHeight;
    this.height = this.bottom + LABEL_BAND;

    this.loads = new Float64Array(machines);
    this.starts = new Float64Array(ticks.length);
    const places = trayRows * this.chipsPerRow;
    let waiting = 0;
    for (const job of this.order) {
      const machine = assignment[job];
      if (machine === WAITING) {
        if (waiting++ < places) this.inTray.push(job);
      } else {
        this.starts[job] = this.loads[machine];
        this.loads[machine] += ticks[job];
      }
    }
    this.beyondTray = waiting - this.inTray.length;
  }

  /** A time's position, held within the plot. */
  x(time: number): number {
    const { min, max } = this.axis;
    return (
      this.left + (this.right - this.left) * Math.min(1, Math.max(0, (time - min) / (max - min)))
    );
  }

  xOfTicks(ticks: number): number {
    return this.x(ticks / this.instance.scale);
  }

  /** The stretch of a machine's bar between two positions. */
  bar(machine: number, from = this.left, to = this.right): Box {
    const y = this.top + machine * this.rowHeight + (this.rowHeight - this.barHeight) / 2;
    return { x: from, y, width: Math.max(0, to - from), height: this.barHeight };
  }

  /** Null for a job that is out of sight: beyond the tray, or left of a zoomed axis. */
  boxOf(job: number): Box | null {
    const machine = this.assignment[job];
    if (machine === WAITING) return this.chipAt(this.inTray.indexOf(job));
    const start = this.starts[job];
    const end = this.xOfTicks(start + this.instance.ticks[job]);
    return end > this.left ? this.bar(machine, this.xOfTicks(start), end) : null;
  }

  machineAt(y: number): number | null {
    return y >= this.top && y < this.bottom ? Math.floor((y - this.top) / this.rowHeight) : null;
  }

  jobAt(x: number, y: number): number | null {
    const machine = this.machineAt(y) ?? WAITING;
    for (const job of machine === WAITING ? this.inTray : this.order) {
      const box = this.assignment[job] === machine ? this.boxOf(job) : null;
      if (!box || x < box.x || x > box.x + box.width) continue;
      if (machine !== WAITING || (y >= box.y && y <= box.y + box.height)) return job;
    }
    return null;
  }

  private chipAt(place: number): Box | null {
    if (place < 0) return null;
    return {
      x: 2 + (place % this.chipsPerRow) * (CHIP.width + CHIP.gap),
      y: LABEL_BAND + Math.floor(place / this.chipsPerRow) * (CHIP.height + CHIP.gap),
      width: CHIP.width,
      height: CHIP.height,
    };
  }
}

/** Boxes as one SVG path, which is far cheaper than an element for each. */
export function pathOf(boxes: Box[]): string {
  const round = (value: number) => Math.round(value * 100) / 100;
  return boxes
    .map(
      ({ x, y, width, height }) =>
        `M${round(x)} ${round(y)}h${round(width)}v${round(height)}h${-round(width)}z`,
    )
    .join('');
}

/** A pointer's position in the chart's own units. */
export function pointIn(
  event: { clientX: number; clientY: number; currentTarget: Element },
  layout: GanttLayout,
) {
  const { left, top, width } = event.currentTarget.getBoundingClientRect();
  const scale = layout.width / width;
  return { x: (event.clientX - left) * scale, y: (event.clientY - top) * scale };
}
