export function median(values: number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

export async function timed(work: () => unknown): Promise<number> {
  const started = performance.now();
  await work();
  return performance.now() - started;
}

export function heading(text: string): void {
  console.log(`\n${text}`);
}

/** One measured figure. Where it has a target, missing that makes the run exit with 1. */
export function line(what: string, measured: string, met?: boolean): void {
  console.log(
    `  ${met === undefined ? '      ' : met ? 'met   ' : 'MISSED'}  ${what}: ${measured}`,
  );
  if (met === false) process.exitCode = 1;
}

export const figure = (value: number) =>
  value.toLocaleString('en-US', { maximumSignificantDigits: 3 });

export const ms = (value: number) => `${figure(value)} ms`;
