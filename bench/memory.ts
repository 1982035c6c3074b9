// Prints the bytes that one run of a method holds at its fullest. Needs --expose-gc.
import { uniformTimes } from '../src/experiments/generator';
import { METHODS, type MethodId } from '../src/methods/methods';
import { DEFAULT_SETTINGS as settings } from '../src/methods/settings';
import { instanceFromTimes } from '../src/model/instance';
import { median } from './report';

const [id, count] = [process.argv[2] as MethodId, Number(process.argv[3])];
const instance = instanceFromTimes(
  uniformTimes({ count, min: 5, max: 10, decimals: 2, seed: 1 }),
  20,
);

function liveBytes(): number {
  // The second collection frees the array buffers that the first found dead.
  globalThis.gc?.();
  globalThis.gc?.();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}

/** Samples at steps 1, 2, 4, 8 and so on, and at the end. */
async function peakOfRun(): Promise<number> {
  let [peak, step] = [0, 0];
  const before = liveBytes();
  const sample = () => void ((++step & (step - 1)) === 0 && (peak = Math.max(peak, liveBytes())));
  const solution = await METHODS[id].solve(instance, { settings, observe: sample, report: sample });
  return solution.assignment ? Math.max(peak, liveBytes()) - before : NaN;
}

// The first runs also compile the code.
const peaks = [];
for (let run = 0; run < 5; run++) peaks.push(await peakOfRun());
console.log(median(peaks));
