/** `String(value)`, also for objects that have no string form. */
export function text(value: unknown): string {
  try {
    return String(value);
  } catch {
    return '[object]';
  }
}

const MAX_SHOWN = 80;

/** A value as error messages show it: short, and such that 1, "1", 1n and [1] differ. */
export function show(value: unknown, depth = 2): string {
  const shown = orError(() => {
    if (typeof value === 'string') return JSON.stringify(value);
    if (typeof value === 'bigint') return `${value}n`;
    const list = <T>(parts: T[], showPart: (part: T) => string): string =>
      depth > 0
        ? parts
            .slice(0, MAX_SHOWN / 2)
            .map(showPart)
            .join(', ')
        : '…';
    if (Array.isArray(value)) return `[${list(value, (item) => show(item, depth - 1))}]`;
    const plain = text(value);
    if (plain !== '[object Object]') return plain;
    const fields = value as Record<string, unknown>;
    return `{${list(Object.keys(fields), (key) => `${key}: ${show(fields[key], depth - 1)}`)}}`;
  });
  return shown.length > MAX_SHOWN ? `${shown.slice(0, MAX_SHOWN)}…` : shown;
}

/** What `read` gives, or else its error as text. Logging a broken view should show the cause, not throw. */
export function orError<R>(read: () => R): R | string {
  try {
    return read();
  } catch (error) {
    return `<${text(error)}>`;
  }
}

/** Requires an integer in `[0, limit)`. */
export function checkIndex(operation: string, index: number, limit: number, name = 'index'): void {
  if (!(Number.isInteger(index) && index >= 0 && index < limit)) {
    const expected = limit > 0 ? `an integer from 0 to ${limit - 1}` : 'valid in an empty collection';
    throw new RangeError(`${operation}: ${name} ${show(index)} is not ${expected}`);
  }
}

/** Requires `0 <= from <= to <= size`. */
export function checkRange(operation: string, from: number, to: number, size: number): void {
  checkIndex(operation, from, size + 1, 'start');
  checkIndex(operation, to, size + 1, 'end');
  if (from > to) throw new RangeError(`${operation}: start ${from} is after end ${to}`);
}

/** Requires an integer from 0 up, or `Infinity` for no limit. */
export function checkLimit(operation: string, name: string, limit: number): void {
  if (limit !== Infinity) checkIndex(operation, limit, Infinity, name);
}

export function checkFunction(operation: string, value: unknown): void {
  if (typeof value !== 'function') throw new TypeError(`${operation}: ${show(value)} is not a function`);
}

/** Refuses Java's way of passing a comparator or a capacity by position, which would otherwise be ignored. */
export function optionsOf<O extends object>(operation: string, options: O | undefined): Partial<O> {
  if (options === undefined || typeof options === 'object') return options ?? {};
  throw new TypeError(`${operation}: ${show(options)} is not an options object`);
}

export function checkIterable(operation: string, items: Iterable<unknown>): void {
  if (!items?.[Symbol.iterator] && items !== '') throw new TypeError(`${operation}: ${show(items)} is not iterable`);
}

/** Copies an iterable before any edit, so that it may be the collection itself, or throw half-way. */
export function collect<T>(operation: string, items: Iterable<T>): T[] {
  checkIterable(operation, items);
  return Array.from(items);
}
