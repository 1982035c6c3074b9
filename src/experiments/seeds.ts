/** MurmurHash3's finaliser: one-to-one, and each bit in stirs every bit out. */
function scramble(word: number): number {
  word = Math.imul(word ^ (word >>> 16), 0x85ebca6b);
  word = Math.imul(word ^ (word >>> 13), 0xc2b2ae35);
  return (word ^ (word >>> 16)) >>> 0;
}

/** One seed from several whole numbers. Lists that differ in one place never give the same. */
export function mixSeed(...parts: number[]): number {
  return parts.reduce((seed, part) => scramble((seed + 0x9e3779b9) ^ part), 0);
}
