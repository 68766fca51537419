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

export function fieldsOf(object: Plain): [string, unknown][] {
  const isListed = (symbol: symbol): boolean => Object.prototype.propertyIsEnumerable.call(object, symbol);
  if (Object.getOwnPropertySymbols(object).some(isListed)) throw new TypeError('an object has a symbol as a key');
  return Object.entries(object);
}

/** `Object.fromEntries` defines its fields, so `__proto__` is a name like any other. */
export function objectOf(fields: Iterable<readonly [string, unknown]>, hasPrototype: boolean): Plain {
  const object = Object.fromEntries(fields);
  return hasPrototype ? object : Object.setPrototypeOf(object, null);
}

export function deeper(depth: number): number {
  if (depth >= MAX_DEPTH) throw new TypeError(`a value contains itself, or is nested deeper than ${MAX_DEPTH} levels`);
  return depth + 1;
}
