/** The indexes of a longest rising subsequence. O(n log n). */
export function longestRise(numbers: readonly number[]): Set<number> {
  interface Rise {
    readonly end: number;
    readonly before: Rise | undefined;
  }
  // For each length, the rise that ends lowest.
  const best: Rise[] = [];
  numbers.forEach((number, end) => {
    let length = 0;
    for (let step = 1 << (31 - Math.clz32(best.length | 1)); step > 0; step >>= 1) {
      if (length + step <= best.length && numbers[best[length + step - 1].end] < number) length += step;
    }
    best[length] = { end, before: best[length - 1] };
  });
  const indexes = new Set<number>();
  for (let rise = best.at(-1); rise; rise = rise.before) indexes.add(rise.end);
  return indexes;
}
