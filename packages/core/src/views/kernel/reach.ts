/**
 * The reach of a reader of `[start, end)`, from the front or the back of `size` items. It counts from the nearer end,
 * and is 0 from the other. A negative bound counts from the back, as in an array's `slice`.
 */
export function reachOfRange(start: number, end: number, fromBack: boolean, size: number): number {
  const first = end < 0 ? size + end : end;
  const last = start < 0 ? -start : size - start;
  const isNearBack = last < first;
  return isNearBack === fromBack ? Math.max(0, Math.min(first, last)) || 0 : 0;
}
