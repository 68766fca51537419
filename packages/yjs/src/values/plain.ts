export type Plain = Record<string, unknown>;

/** The deepest nesting that is read or written. Every peer must agree on it. */
const MAX_DEPTH = 512;

/** Also true without a prototype, and for the plain objects of another realm. */
export function isPlain(value: unknown): value is Plain {
  if (typeof value !== 'object' || value === null) return false;
  const parent = Object.getPrototypeOf(value);
  if (parent === null || parent === Object.prototype) return true;
  return Object.getPrototypeOf(parent) === null && parent.constructor?.name === 'Object';
}

export function namesOf(object: Plain): string[] {
  for (const symbol of Object.getOwnPropertySymbols(object)) {
    if (Object.prototype.propertyIsEnumerable.call(object, symbol))
      throw new TypeError('an object has a symbol as a key');
  }
  return Object.keys(object);
}

/** Assignment would run the setter of `__proto__`, and fail on a name that a frozen prototype has. */
export function setField(object: Plain, name: string, value: unknown): void {
  if (name in object)
    Object.defineProperty(object, name, { value, writable: true, enumerable: true, configurable: true });
  else object[name] = value;
}

export function emptyObject(hasPrototype: boolean): Plain {
  return hasPrototype ? {} : Object.create(null);
}

export function deeper(depth: number): number {
  if (depth >= MAX_DEPTH) throw new TypeError(`a value contains itself, or is nested deeper than ${MAX_DEPTH} levels`);
  return depth + 1;
}
