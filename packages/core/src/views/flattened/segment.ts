import type { Change } from '../../contracts/change.js';
import { beforeCallEnds } from '../../engine/calls.js';
import { savepoint } from '../../engine/journal.js';
import type { Observer } from '../../graph/feed.js';
import { Source } from '../../graph/source.js';
import type { TreeNode } from '../../structures/counted-tree.js';

/** What one item of the source stands for: fixed items, or a sequence to follow. */
export type Inner<T> = readonly T[] | Source<T>;

/** One occurrence of an inner sequence in a flattening. It gathers that sequence's changes while it is connected. */
export class Segment<T> implements Observer<T> {
  leaf: TreeNode<Segment<T>> | undefined = undefined;
  readonly source: Source<T> | undefined;
  /** While the flattening is unobserved, the version whose items it holds. */
  #seenVersion = -1;
  #mail: Change<T>[] = [];
  #onMail: ((segment: Segment<T>) => void) | undefined;

  constructor(readonly inner: Inner<T>) {
    this.source = inner instanceof Source ? inner : undefined;
  }

  get hasMoved(): boolean {
    return !!this.source && this.source.version !== this.#seenVersion;
  }

  /** The present items, of a source that was refreshed. */
  read(): readonly T[] {
    this.#mail = [];
    this.noteVersion();
    return this.source?.toArray() ?? (this.inner as readonly T[]);
  }

  noteVersion(): void {
    this.#seenVersion = this.#mail.length === 0 ? (this.source?.version ?? -1) : -1;
  }

  receive(changes: readonly Change<T>[]): void {
    if (!this.#onMail) return;
    for (const change of changes) this.#mail.push(change);
    this.#onMail(this);
  }

  takeMail(): Change<T>[] {
    return this.#mail.splice(0);
  }

  connect(onMail: (segment: Segment<T>) => void): void {
    this.source?.observe(this);
    this.#onMail = onMail;
  }

  disconnect(): void {
    const { source } = this;
    this.#onMail = undefined;
    this.noteVersion();
    this.#mail = [];
    // A rollback may bring it back, and only a view that stayed observed gets its old objects back.
    if (source && savepoint) beforeCallEnds(() => this.#onMail || source.unobserve(this));
    else source?.unobserve(this);
  }
}
