import { type BaseSequence, ITEMS } from '../collections/base/base-sequence.js';
import { kindOf } from '../collections/brand.js';
import { orError } from '../contracts/checks.js';
import type { Sequence } from '../contracts/sequence.js';

/** A formatter of a browser's developer tools, which speaks JsonML. */
interface Formatter {
  header(value: unknown): unknown[] | null;
  hasBody(): boolean;
  body(value: Sequence<unknown>): unknown[];
}

const FORMATTER: Formatter = {
  header(value) {
    // A prototype has a kind too, but no items.
    if (!kindOf(value) || !Object.hasOwn(value as object, ITEMS)) return null;
    const sequence = value as BaseSequence<unknown>;
    return ['span', {}, `${sequence[Symbol.toStringTag]}(${orError(() => sequence.size)})`];
  },
  hasBody: () => true,
  body: (sequence) => ['div', {}, ['object', { object: orError(() => sequence.toArray()) }]],
};

/**
 * Makes a browser's console show each collection and view as `LinkedHashMap(3)`, with its items one click away. The
 * developer tools must have "custom formatters" switched on. O(1).
 */
export function enableConsoleFormat(): void {
  const host = globalThis as { devtoolsFormatters?: Formatter[] };
  host.devtoolsFormatters ??= [];
  if (!host.devtoolsFormatters.includes(FORMATTER)) host.devtoolsFormatters.push(FORMATTER);
}
