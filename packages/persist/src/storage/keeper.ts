import { Synchronizer } from '../text/synchronizer.js';
import { BurstTimer } from './burst-timer.js';
import type { AnyPersistOptions, AnyStorage, Target } from './options.js';
import { type Page, watchPage } from './page.js';
import type { PersistError } from './persist-error.js';
import { type Client, deliver, IndexedDbStorage, reported, type Session } from './session.js';

/** The keepers of each collection that are not disposed, oldest first. */
const keepers = new WeakMap<Target, Set<Keeper>>();

function isSamePlace(a: AnyStorage, b: AnyStorage): boolean {
  if (a instanceof IndexedDbStorage) return b instanceof IndexedDbStorage && a.name === b.name;
  if (!a || !b || b instanceof IndexedDbStorage) return false;
  return a === b || (Object.hasOwn(a, 'setItem') && a.setItem === b.setItem && a.getItem === b.getItem);
}

/**
 * One call of `persist`. It decides when its session saves. Two keepers of one collection in one place would each take
 * the other's work for new edits, so one of them waits until the other is disposed.
 */
export class Keeper implements Client {
  readonly ready: Promise<void>;
  readonly #timer = new BurstTimer(() => this.flush());
  #session: Session | undefined;
  #page: Page | undefined;
  #deputy: Keeper | undefined;
  #leaving = false;
  #disposed = false;

  constructor(
    readonly target: Target,
    readonly options: AnyPersistOptions<unknown>,
    private readonly storage: AnyStorage,
  ) {
    const others = keepers.get(target) ?? new Set();
    for (const other of others) {
      if (other.#deputy || other.options.key !== options.key || !isSamePlace(other.storage, storage)) continue;
      other.#end();
      other.#deputy = this;
    }
    keepers.set(target, others.add(this));
    this.ready = this.#start();
  }

  flush(hurry = false): Promise<void> {
    this.#timer.cancel();
    return this.#deputy?.flush(hurry) ?? this.#session?.push(hurry) ?? Promise.resolve();
  }

  clear(): Promise<void> {
    const cleared = this.#deputy?.clear() ?? this.#session?.clear();
    if (!cleared && !this.#disposed) deliver([this], { undoable: false }, () => this.target.clear());
    return cleared ?? Promise.resolve();
  }

  dispose(): void {
    if (this.#disposed) return;
    this.#disposed = true;
    const others = keepers.get(this.target) as Set<Keeper>;
    others.delete(this);
    if (!this.#deputy) this.#end();
    const waiting = [...others].filter((other) => other.#deputy === this);
    const successor = this.#deputy ?? waiting.pop();
    for (const other of waiting) other.#deputy = successor;
    if (successor && !this.#deputy) successor.#start();
  }

  onEdit(): void {
    this.#page?.setUnsaved(true);
    if (this.#leaving) queueMicrotask(() => this.flush(true));
    else this.#timer.poke();
  }

  onSaved(): void {
    this.#page?.setUnsaved(this.#session?.unsaved === true);
  }

  giveWayTo(other: Client): void {
    this.#timer.cancel();
    this.#page?.stop();
    this.#deputy = other as Keeper;
  }

  report(error: PersistError): void {
    const { onError = console.error } = this.options;
    try {
      onError(error);
    } catch (thrown) {
      console.error(thrown);
    }
  }

  #start(): Promise<void> {
    const { storage } = this;
    this.#deputy = undefined;
    const session =
      storage instanceof IndexedDbStorage ? storage.open(this) : storage && new Synchronizer(this, storage);
    this.#session = session;
    if (!session) return Promise.resolve();
    this.#page = watchPage({ onHide: () => this.#onHide(), onShow: () => void session.pull() });
    return session.pull().catch(() => {});
  }

  #end(): void {
    this.#timer.cancel();
    const [page, session] = [this.#page, this.#session];
    if (!session) return;
    const lastSave = reported(session.stop());
    // Leaving the page can still hurry the last save.
    if (session.unsaved) reported(lastSave.finally(() => page?.stop()));
    else page?.stop();
  }

  #onHide(): void {
    // The app's own handlers may still edit, and no timer would fire for them.
    this.#leaving = true;
    setTimeout(() => {
      this.#leaving = false;
    });
    this.#timer.cancel();
    this.#session?.push(true);
  }
}
