import { TextSession } from '../text/session.js';
import { Backoff } from './backoff.js';
import { BurstTimer } from './burst-timer.js';
import { Codec } from './codec.js';
import type { AnyPersistOptions, AnyStorage } from './options.js';
import { type Page, watchPage } from './page.js';
import type { PersistError } from './persist-error.js';
import { type Client, deliver, IndexedDbStorage, reported, type Session } from './session.js';
import { isMapTarget, type Target } from './target.js';

/** The controllers of each collection that are not disposed, oldest first. */
const controllers = new WeakMap<Target, Set<Controller>>();

function isSamePlace(a: AnyStorage, b: AnyStorage): boolean {
  if (a instanceof IndexedDbStorage) return b instanceof IndexedDbStorage && a.name === b.name;
  if (!a || !b || b instanceof IndexedDbStorage) return false;
  return a === b || (Object.hasOwn(a, 'setItem') && a.setItem === b.setItem && a.getItem === b.getItem);
}

/**
 * One call of `persist`, which decides when its session saves. Two controllers of one collection in one place would each take
 * the other's work for new edits, so one delegates until the other is disposed.
 */
export class Controller implements Client {
  readonly codec: Codec;
  readonly ready: Promise<void>;
  readonly #timer = new BurstTimer(() => this.flush());
  readonly #rereads = new Backoff(() => this.#reread());
  #session: Session | undefined;
  #page: Page | undefined;
  #delegate: Controller | undefined;
  #leaving = false;
  #disposed = false;

  constructor(
    readonly target: Target,
    private readonly options: AnyPersistOptions<unknown>,
    private readonly storage: AnyStorage,
  ) {
    this.codec = new Codec(options, isMapTarget(target));
    const others = controllers.get(target) ?? new Set();
    for (const other of others) {
      if (other.#delegate || other.options.key !== options.key || !isSamePlace(other.storage, storage)) continue;
      other.#end();
      other.#delegate = this;
    }
    controllers.set(target, others.add(this));
    this.ready = this.#start();
  }

  flush(isUrgent = false): Promise<void> {
    this.#timer.cancel();
    return this.#delegate?.flush(isUrgent) ?? this.#session?.push(isUrgent) ?? Promise.resolve();
  }

  clear(): Promise<void> {
    const cleared = this.#delegate?.clear() ?? this.#session?.clear();
    if (!cleared && !this.#disposed) deliver([this], { undoable: false }, () => this.target.clear());
    return cleared ?? Promise.resolve();
  }

  dispose(): void {
    if (this.#disposed) return;
    this.#disposed = true;
    const others = controllers.get(this.target) as Set<Controller>;
    others.delete(this);
    if (!this.#delegate) this.#end();
    const waiting = [...others].filter((other) => other.#delegate === this);
    const successor = this.#delegate ?? waiting.pop();
    for (const other of waiting) other.#delegate = successor;
    if (successor && !this.#delegate) successor.#start();
  }

  onEdit(): void {
    this.#page?.setUnsaved(true);
    if (this.#leaving) queueMicrotask(() => this.flush(true));
    else this.#timer.poke();
  }

  onSaved(): void {
    this.#page?.setUnsaved(this.#session?.unsaved === true);
  }

  delegateTo(other: Client): void {
    this.#timer.cancel();
    this.#page?.stop();
    this.#delegate = other as Controller;
  }

  report(error: PersistError): void {
    if (error.code === 'read-failed' && !this.#disposed) this.#rereads.onFailure();
    const { onError = console.error } = this.options;
    try {
      onError(error);
    } catch (thrown) {
      console.error(thrown);
    }
  }

  #start(): Promise<void> {
    const { storage } = this;
    this.#delegate = undefined;
    const session =
      storage instanceof IndexedDbStorage ? storage.open(this) : storage && new TextSession(this, storage);
    this.#session = session;
    if (!session) return Promise.resolve();
    this.#page = watchPage({ onHide: () => this.#onHide(), onShow: () => void session.pull() });
    return session.pull().catch(() => {});
  }

  async #reread(): Promise<void> {
    try {
      await this.#session?.pull();
      if (this.#session?.unsaved) await this.flush();
    } catch {
      // The session has reported the failure.
    }
  }

  #end(): void {
    this.#timer.cancel();
    this.#rereads.cancel();
    const [page, session] = [this.#page, this.#session];
    if (!session) return;
    const lastSave = reported(session.stop());
    // Leaving the page can still make the last save urgent.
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
