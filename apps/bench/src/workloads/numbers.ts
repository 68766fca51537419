/** The integers in `[0, size)`. */
export function range(size: number): number[] {
  return Array.from({ length: size }, (_, index) => index);
}

/** Map entries whose keys and values are those integers. */
export function pairs(size: number): [number, number][] {
  return range(size).map((key) => [key, key]);
}

/** The sum of those integers. */
export function sumBelow(size: number): number {
  return (size * (size - 1)) / 2;
}

/** Folds `value` into a checksum that depends on order and stays a small integer, which V8 need not allocate. */
export function fold(checksum: number, value: number): number {
  return (Math.imul(checksum, 31) + value) | 0;
}
