const SEED = 0x5eed_2431;

/**
 * A random 32-bit integer for each counter, never the same for two. Having no state, it gives every contender the same
 * work however many steps each gets through.
 */
export function scramble(counter: number): number {
  let bits = Math.imul(counter ^ SEED, 0x9e37_79b1);
  bits = Math.imul(bits ^ (bits >>> 15), 0x85eb_ca6b);
  bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2_ae35);
  return bits ^ (bits >>> 16);
}

/** A random integer in `[0, bound)` for each counter. */
export function pick(counter: number, bound: number): number {
  return (scramble(counter) >>> 1) % bound;
}
