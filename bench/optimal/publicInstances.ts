import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { instanceFromTimes, type Instance } from '../../src/model/instance';

export interface PublicInstance {
  file: string;
  instance: Instance;
  optimalMakespan: number;
  /** The least ΣW², where it is known. */
  optimalSquares: bigint | null;
}

/** Reads the P||Cmax files that the folder's optima.csv lists. */
export function readPublicInstances(folder: string): PublicInstance[] {
  const read = (file: string) => readFileSync(join(folder, file), 'utf8').trim();
  const [, ...rows] = read('optima.csv').split(/\r?\n/);
  return rows.map((row) => {
    const [file, , , makespan, squares] = row.split(',');
    const [jobs, machines, ...times] = read(file).split(/\s+/).slice(2).map(Number);
    return {
      file,
      instance: instanceFromTimes(times.slice(0, jobs), machines),
      optimalMakespan: Number(makespan),
      optimalSquares: squares ? BigInt(squares) : null,
    };
  });
}
