/** Refuses a wrong argument where it is passed, rather than in some later subscriber. */
export function checkArgument(operation: string, expected: string, value: unknown, fits: boolean): void {
  if (fits) return;
  const got = Object.prototype.toString.call(value).slice('[object '.length, -1);
  throw new TypeError(`${operation}: expected ${expected}, got ${got}`);
}
