import type { Change } from '../../contracts/change.js';
import type { Demand, Observer } from '../../graph/feed.js';
import type { Source } from '../../graph/source.js';

/** What a view's inputs ask of it. */
export interface Reader<I> extends Required<Demand> {
  /** Says whether it wants these changes in its mail. */
  hear(changes: readonly Change<I>[]): boolean;
  invalidate(): void;
}

/** The changes of each input that has any. */
export type Mail<I> = (Change<I>[] | undefined)[];

interface Stamp {
  readonly version: number;
  readonly structure: number;
}

/** How a view learns what its inputs did: from their mail while it is observed, and else from their versions. */
export class Inputs<I> {
  readonly #sources: readonly Source<I>[];
  readonly #observers: Observer<I>[];
  /** The sources, and the view's rule if it has one. */
  readonly #stamped: readonly Stamp[];
  #mail: Mail<I> | undefined = undefined;
  #seen: Stamp[] = [];

  constructor(sources: readonly Source<I>[], rule: Stamp | undefined, reader: Reader<I>) {
    this.#sources = sources;
    this.#stamped = rule ? [...sources, rule] : sources;
    this.#observers = sources.map((_, input) => ({
      receive: (changes) => reader.hear(changes) && this.post(input, changes),
      reach: () => reader.reach(),
      acceptsReset: () => reader.acceptsReset(),
      reset: () => reader.invalidate(),
    }));
  }

  connect(): void {
    for (const [at, source] of this.#sources.entries()) source.observe(this.#observers[at]);
  }

  disconnect(): void {
    for (const [at, source] of this.#sources.entries()) source.unobserve(this.#observers[at]);
    this.#mail = undefined;
  }

  takeMail(): Mail<I> | undefined {
    const mail = this.#mail;
    this.#mail = undefined;
    return mail;
  }

  /** Notes the versions that the view's contents follow from, or with `false` that they follow from none. */
  noteVersions(inStep: boolean): void {
    this.#seen = inStep ? this.#stamped.map(({ version, structure }) => ({ version, structure })) : [];
  }

  /** Whether no input's `version`, or `structure`, has moved since `noteVersions`. */
  kept(counter: keyof Stamp): boolean {
    return this.#stamped.every((stamp, at) => stamp[counter] === this.#seen[at]?.[counter]);
  }

  post(input: number, changes: readonly Change<I>[]): void {
    this.#mail ??= new Array(this.#sources.length);
    const inbox = this.#mail[input];
    if (inbox) for (const change of changes) inbox.push(change);
    else this.#mail[input] = changes.slice();
  }
}
