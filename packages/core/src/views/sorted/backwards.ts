import type { Observer } from '../../graph/feed.js';
import type { Source, Walk } from '../../graph/source.js';
import { Mirror } from '../../mirrors/mirror.js';
import { Reversed } from '../../mirrors/reversed.js';
import type { Writable } from '../../stores/store.js';

/** A sorted view, reversed. It shares the view's order where that is whole or kept anyway, and else has a front of its own. */
export class Backwards<T> extends Mirror<T> {
  readonly #shared: Source<T>;
  readonly #own: Source<T>;

  constructor(
    readonly sorted: Source<T>,
    own: Source<T>,
  ) {
    super(own);
    this.#shared = new Reversed(sorted);
    this.#own = own;
  }

  override refresh(walk?: Walk): void {
    if (!this.observed) this.#show(this.sorted.observed ? this.#shared : this.#own);
    super.refresh(walk);
  }

  override observe(observer: Observer<T>): void {
    // Twice, since the first time may prepare one source and then connect to the other.
    if (!this.observed) super.observe(observer);
    super.observe(observer);
  }

  protected override connect(): void {
    this.#show(this.sorted.feed.reach() < Infinity ? this.#own : this.#shared);
    super.connect();
  }

  #show(source: Source<T>): void {
    if (source === this.source) return;
    this.source = source as Writable<T>;
    this.seen = -1;
  }
}
