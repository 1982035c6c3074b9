import { formatRounded, listOf } from '../../../formats/numbers';
import { boundsOf } from '../../../model/bounds';
import type { Instance } from '../../../model/instance';
import { machineName } from '../../../model/problem';
import { needsZoom, sharedAxis } from '../../charts/gantt/axis';
import type { Marks } from '../../charts/gantt/Marks';

/** GA-BM's cap as a reader knows it: ω, or the limit where that is lower. */
export function capOf(instance: Instance) {
  const { omega, limit } = boundsOf(instance);
  const at = Math.min(omega, limit ?? omega);
  const symbol = at === omega ? 'ω' : 'the limit';
  return {
    text: `${symbol} = ${formatRounded(at)}`,
    axis: (zoomable: boolean, reach = 0) =>
      sharedAxis(instance, [omega, reach], zoomable && needsZoom(instance)),
    marks: (closed: number[]): Marks => ({
      line: { at, label: at === omega ? 'ω' : 'limit' },
      machines: closed.map((machine) => ({ machine, tag: 'closed', tone: 'bad' })),
    }),
  };
}

export const machineList = (machines: number[]) => listOf(machines.map(machineName), 5);
