/**
 * Machines take a ramp from blue to yellow, so that they are not mistaken for the jobs' colours.
 * Its lightness rises all the way, which keeps it readable under colour blindness.
 */
export function machineColor(machine: number, machines: number): string {
  const share = machines > 1 ? machine / (machines - 1) : 0;
  return `oklch(${0.66 + 0.28 * share} 0.11 ${275 - 175 * share})`;
}
