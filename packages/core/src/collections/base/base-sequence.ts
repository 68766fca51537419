import type { ChangeSet } from '../../contracts/change.js';
import { orError, text } from '../../contracts/checks.js';
import type { Sequence } from '../../contracts/sequence.js';
import type { Source } from '../../graph/source.js';
import { subscribe } from '../../graph/subscription.js';
import { Reversed } from '../../mirrors/reversed.js';
import { iteratorOf } from '../../structures/iterator.js';
import { fresh, KIND, type Kind, SOURCE, WRAP } from '../brand.js';

/** An index as arrays read it: truncated, and counted from the end when negative. */
function resolve(index: number, size: number): number {
  const whole = Math.trunc(index) || 0;
  return whole < 0 ? whole + size : whole;
}

/**
 * For tools that look at own properties: a browser's console, `structuredClone` and `deepStrictEqual` would all see an
 * empty object without it. No subclass has a member of this name.
 */
export const ITEMS = '[[Items]]';
/** What is not part of the name that users know: our own prefix, and that of a bundler. */
const NAME_PREFIX = /^_*Base(?=[A-Z])|^_+/;
const ITEMS_PROPERTY = {
  enumerable: true,
  get(this: Sequence<unknown>): unknown {
    return orError(() => this.toArray());
  },
};

/** What every public class shares. It holds no items: it wraps a source. */
export abstract class BaseSequence<T> implements Sequence<T> {
  readonly #source: Source<T>;
  #reversed: BaseSequence<T> | undefined;

  /** @internal */
  constructor(source: Source<T>) {
    this.#source = source;
    source.wrapperClass ??= new.target;
    Object.defineProperty(this, ITEMS, ITEMS_PROPERTY);
    // A console calls no getter for its heading.
    if (NAME_PREFIX.test(new.target.name))
      Object.defineProperty(this, Symbol.toStringTag, { value: this[Symbol.toStringTag] });
  }

  /** @internal */
  get [SOURCE](): Source<T> {
    return this.#source;
  }

  /** @internal */
  abstract get [KIND](): Kind;

  /** @internal */
  abstract [WRAP](source: Source<T>): BaseSequence<T>;

  get [Symbol.toStringTag](): string {
    return this.constructor.name.replace(NAME_PREFIX, '');
  }

  get size(): number {
    return fresh(this).size;
  }

  get version(): number {
    return fresh(this).version;
  }

  isEmpty(): boolean {
    return this.size === 0;
  }

  at(index: number): T | undefined {
    const source = fresh(this);
    const position = resolve(index, source.size);
    return position >= 0 && position < source.size ? source.get(position) : undefined;
  }

  slice(start = 0, end = Infinity): T[] {
    const source = fresh(this, start, end);
    const from = Math.max(0, resolve(start, source.size));
    const to = Math.min(source.size, resolve(end, source.size));
    return from < to ? source.slice(from, to) : [];
  }

  toArray(): T[] {
    return fresh(this).toArray();
  }

  [Symbol.iterator](): SetIterator<T> {
    return iteratorOf(fresh(this).steps(false));
  }

  reversed(): Sequence<T> {
    if (!this.#reversed) {
      this.#reversed = this[WRAP](new Reversed(this.#source));
      this.#reversed.#reversed = this;
    }
    return this.#reversed;
  }

  subscribe(listener: (changeSet: ChangeSet<T>) => void): () => void {
    return subscribe(this.#source, listener);
  }

  toJSON(): T[] {
    return this.toArray();
  }

  toString(): string {
    const parts = this.toArray().map((item) => (item === (this as unknown) ? '(this Collection)' : text(item)));
    return `[${parts.join(', ')}]`;
  }

  /** @internal Shows the contents in Node's console. Test runners call it too, some without `inspect`. */
  [Symbol.for('nodejs.util.inspect.custom')](
    depth: number | null,
    options: object,
    inspect = (_value: unknown, _options: object): string => this.toString(),
  ): string {
    const name = this[Symbol.toStringTag];
    if (depth !== null && depth < 0) return `[${name}]`;
    const items = orError(() => this.toArray());
    if (typeof items === 'string') return `${name} ${items}`;
    const shown = inspect(this[KIND] === 'map' ? new Map(items as [unknown, unknown][]) : items, { ...options, depth });
    return `${name}(${items.length}) ${shown.replace(/^Map\(\d+\) /, '')}`;
  }
}
