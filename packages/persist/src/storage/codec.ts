import { decodeItem } from '../format/decode.js';
import { encodeItem, fingerprint } from '../format/encode.js';
import { dataVersionOf, type Header } from '../format/header.js';
import { isObject, isPair, show } from '../json/values.js';
import { buildEventually } from '../shapes/eventually.js';
import { wrongType } from '../shapes/mismatch.js';
import type { Shape } from '../shapes/shape.js';
import type { Job } from './job.js';
import { PersistError, type PersistErrorCode } from './persist-error.js';

/** The options of `persist` that say how items are stored. */
interface CodecOptions {
  readonly key: string;
  readonly shape?: Shape<unknown> | undefined;
  readonly version?: number | undefined;
  readonly migrate?: ((items: unknown[], storedVersion: number) => unknown) | undefined;
}

/** What is known of the text that JSON came from. */
interface Source {
  /** The text that errors carry. */
  readonly text?: string;
  readonly isUntagged?: boolean;
}

type Built = { value: unknown };

const PROBLEMS = { damaged: 'the stored data is damaged', unstorable: 'nothing was saved' };

/** Turns items into stored JSON and back, under one set of options. It throws only `PersistError`s. */
export class Codec {
  readonly header: Header;
  readonly key: string;
  readonly #item: Shape<unknown> | undefined;

  constructor(
    private readonly options: CodecOptions,
    isMap: boolean,
  ) {
    this.header = { version: options.version ?? 0, kind: isMap ? 'map' : 'collection' };
    this.key = options.key;
    this.#item = options.shape?.item;
  }

  get hasShape(): boolean {
    return this.#item !== undefined;
  }

  /** The text of each item. `first` is the position of the first, for messages. */
  encode(items: readonly unknown[], first = 0): string[] {
    return this.attempt('unstorable', () => items.map((item, index) => encodeItem(item, first + index, this.hasShape)));
  }

  /**
   * One item that the shape refuses would make all unreadable, so new items are loaded on trial. `positions` say where
   * the items stand. Gives a warning if an item will not come back as it is.
   */
  *trialLoad(
    items: readonly unknown[],
    texts: readonly string[],
    positions: readonly number[],
  ): Job<PersistError | undefined> {
    if (!this.hasShape) return undefined;
    try {
      const prints = items.map(fingerprint);
      const stored = texts.map((text, index) => decodeItem(JSON.parse(text), positions[index], true));
      const loaded = yield* this.#build(stored, positions);
      const altered = loaded.findIndex((item, index) => fingerprint(item) !== prints[index]);
      if (altered < 0) return undefined;
      const problem = `the shape will load the item at $[${positions[altered]}] with other fields, values or classes than it has now`;
      return new PersistError('altered', this.key, problem);
    } catch (cause) {
      throw new PersistError('unstorable', this.key, PROBLEMS.unstorable, { cause });
    }
  }

  /** The items that `json` holds, migrated and checked. It takes `json` over. */
  *decode(stored: Header, json: unknown[], { text, isUntagged }: Source = {}): Job<unknown[]> {
    const { version, kind } = this.header;
    this.refuseNewer(stored, text);
    const outdated = dataVersionOf(stored) < version;
    const items = this.attempt(
      'damaged',
      () => (isUntagged ? json : json.map((item, index) => decodeItem(item, index, outdated || this.hasShape))),
      text,
    );
    try {
      if (outdated) return yield* this.#build(yield* this.#migrate(items, dataVersionOf(stored)));
      if (stored.kind !== kind) throw new TypeError(`it holds a ${stored.kind}, not a ${kind}`);
      return yield* this.#build(items);
    } catch (cause) {
      const [code, problem]: [PersistErrorCode, string] = outdated
        ? [
            'migration-failed',
            `the stored data could not be migrated from version ${dataVersionOf(stored)} to ${version}`,
          ]
        : ['damaged', PROBLEMS.damaged];
      throw new PersistError(code, this.key, problem, { cause, text });
    }
  }

  isNewer(stored: Header): boolean {
    return dataVersionOf(stored) > this.header.version;
  }

  isCurrent(stored: Header): boolean {
    return dataVersionOf(stored) === this.header.version;
  }

  refuseNewer(stored: Header, text?: string): void {
    const { version } = this.header;
    if (this.isNewer(stored)) throw this.newer(`version ${dataVersionOf(stored)}, and this code has ${version}`, text);
  }

  newer(age: string, text?: string): PersistError {
    return new PersistError('newer', this.key, `the stored data has ${age}; nothing is saved over it`, { text });
  }

  attempt<R>(code: keyof typeof PROBLEMS, body: () => R, text?: string): R {
    try {
      return body();
    } catch (cause) {
      throw cause instanceof PersistError ? cause : new PersistError(code, this.key, PROBLEMS[code], { cause, text });
    }
  }

  *#migrate(items: unknown[], storedVersion: number): Job<unknown[]> {
    const { migrate } = this.options;
    if (!migrate) throw new TypeError('there is no migrate option');
    const migrated = yield migrate(items, storedVersion);
    if (isObject(migrated) && Symbol.iterator in migrated) return [...(migrated as Iterable<unknown>)];
    throw new TypeError(`migrate must return the items, not ${show(migrated)}`);
  }

  *#build(items: unknown[], positions?: readonly number[]): Job<unknown[]> {
    const pathOf = (index: number): number[] => [positions?.[index] ?? index];
    const stray = this.header.kind === 'map' ? items.findIndex((item) => !isPair(item)) : -1;
    if (stray >= 0) throw wrongType('a [key, value] pair', items[stray], pathOf(stray));
    const shape = this.#item;
    if (!shape) return items;
    let isAsync = false;
    const builds = items.map((item, index) => {
      const build = buildEventually(shape, item, pathOf(index));
      if (!(build instanceof Promise)) return build;
      // A later item may throw at once, and then nobody waits for this one.
      build.catch(() => {});
      isAsync = true;
      return build;
    });
    return ((isAsync ? yield Promise.all(builds) : builds) as Built[]).map(({ value }) => value);
  }
}
