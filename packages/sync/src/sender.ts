import type { ConnectOptions } from './api/connection.js';
import { messageOf, Refusal } from './api/errors.js';
import type { Mutation } from './api/mutation.js';
import type { Client } from './client.js';
import { newId } from './outbox/id.js';
import { after, delayAfter, holding, type Lease, LONGEST_DELAY, whenReleased } from './outbox/lease.js';
import { idOf } from './outbox/outbox.js';
import { answer, share, takeBack } from './outcomes.js';
import type { AnyMutation, Entry } from './rows/entry.js';

/** How long other tabs wait beyond the timeout, so that a tab that is alive reports its own failure. */
const GRACE = 2000;

/** Where tabs agree on the lease. */
export interface Arbiter {
  /** Calls `claim` when this tab has read all that the others stored, and stores the result. It never rejects. */
  exchange(mustRead?: boolean, claim?: () => Entry | undefined): Promise<unknown>;
}

/** Sends the mutations one at a time. It owns the lease, and with it the `state` of the entries. */
export class Sender {
  lease: Lease | undefined;
  readonly #client: Client;
  readonly #send: ConnectOptions['send'];
  readonly #timeout: number;
  /** Set by `start`. */
  #arbiter: Arbiter | undefined;
  #state: 'starting' | 'idle' | 'busy' | 'stopped' = 'starting';
  /** The token of a lease that need not be waited for any more. */
  #passed: string | undefined;
  #stopWaiting: (() => void) | undefined;
  /** The request under way. `end` makes its result be ignored. */
  #request: { readonly id: string; end(abort?: boolean): void } | undefined;

  constructor(client: Client, { send, timeout = 30_000 }: ConnectOptions) {
    this.#client = client;
    this.#send = send;
    this.#timeout = timeout;
  }

  start(arbiter?: Arbiter): void {
    this.#arbiter = arbiter;
    if (this.#state === 'starting') this.#state = 'idle';
    this.retry();
  }

  stop(): void {
    this.#state = 'stopped';
    this.#stopWaiting?.();
    this.#request?.end(true);
  }

  /** Sends what is due, in a microtask. */
  wake(): void {
    if (this.#state !== 'idle' || !this.#next()) return;
    this.#state = 'busy';
    Promise.resolve().then(() => this.#run());
  }

  retry(): void {
    if (this.lease?.failure !== undefined) this.#passed = this.lease.token;
    this.wake();
  }

  /** A push or another tab may bring the answer before `send` does. */
  onAnswered(id: string): void {
    if (this.#request?.id === id) this.#request.end();
    if (this.lease?.id === id) this.setLease(undefined);
  }

  onCleared(): void {
    this.#request?.end(true);
    this.setLease(undefined);
  }

  /** Part of a `write`. A lease that is not `isOwn` came from the database. */
  setLease(lease: Lease | undefined, isOwn?: boolean, thrown?: unknown): void {
    const { outbox } = this.#client;
    this.lease = lease;
    this.#stopWaiting?.();
    if (!lease) return;
    const hasFailed = lease.failure !== undefined;
    const entry = outbox.get(lease.id);
    if (entry) {
      const { mutation } = entry.status;
      const error = hasFailed && (isOwn ? thrown : new Error(lease.failure));
      entry.sent ??= mutation;
      outbox.setStatus(entry, hasFailed ? { mutation, state: 'failed', error } : { mutation, state: 'sending' });
    }
    if ((isOwn && !hasFailed) || this.#state === 'stopped') return;
    const pass = (): void => {
      if (this.lease !== lease) return;
      this.#passed = lease.token;
      this.wake();
    };
    if (!hasFailed) whenReleased(lease.token, pass);
    // The limit is for a clock that was set back.
    const longest = hasFailed ? LONGEST_DELAY : this.#timeout + GRACE;
    this.#stopWaiting = after(Math.min(lease.until - Date.now(), longest), pass);
  }

  /** The entry that this tab may send now, as far as it knows. */
  #next(): Entry | undefined {
    const { lease } = this;
    const { outbox } = this.#client;
    const leased = lease && outbox.get(lease.id);
    const mustWait = lease && lease.token !== this.#passed && (leased || lease.failure === undefined);
    return mustWait ? undefined : (leased ?? outbox.at(0));
  }

  async #run(): Promise<void> {
    const arbiter = this.#arbiter;
    while (this.#state === 'busy' && this.#next()) {
      const token = newId();
      if (!arbiter) await this.#try(this.#claim(token), token);
      else {
        await holding(token, async () => {
          let entry: Entry | undefined;
          await arbiter.exchange(true, () => {
            entry = this.#claim(token);
            return entry;
          });
          if (!entry) return;
          await this.#try(entry, token);
          await arbiter.exchange();
        });
      }
    }
    if (this.#state === 'busy') this.#state = 'idle';
  }

  #claim(token: string): Entry | undefined {
    const entry = this.#state === 'busy' ? this.#next() : undefined;
    if (!entry) return undefined;
    const id = idOf(entry);
    if (!entry.sent) {
      this.#client.forgetRemovals();
      for (const edit of entry.edits) edit.echoedRow = edit.echoedPlace = false;
    }
    const tries = this.lease?.id === id ? this.lease.tries + 1 : 1;
    const lease = { token, id, tries, until: Date.now() + this.#timeout + GRACE };
    this.#client.write('send', () => this.setLease(lease, true));
    return entry;
  }

  /** One request. Resolves when its result has been applied, or it has been ended. */
  #try(entry: Entry | undefined, token: string): Promise<void> | undefined {
    const client = this.#client;
    const { lease } = this;
    if (!entry || lease?.token !== token || this.#state !== 'busy') return undefined;
    const { id } = lease;
    if (!client.outbox.get(id)) {
      this.setLease(undefined);
      return undefined;
    }
    const mutation = entry.sent as AnyMutation;
    const controller = new AbortController();
    return new Promise((resolve) => {
      const end = (abort?: boolean, reason?: Error): void => {
        this.#request = undefined;
        stopTimer();
        resolve();
        if (abort) controller.abort(reason);
      };
      const request = { id, end };
      const finish = (apply: () => void, timedOut?: Error): void => {
        if (this.#request !== request) return;
        this.#request = undefined;
        client.write('send', apply);
        end(!!timedOut, timedOut);
      };
      const fail = (error: unknown): void => {
        const isRefusal = error instanceof Refusal;
        if (isRefusal) share(client, takeBack(client, id, error));
        // After a long freeze, another tab has taken over.
        if (this.lease !== lease) return;
        const until = Date.now() + delayAfter(lease.tries);
        const failed = { ...lease, token: newId(), until, failure: messageOf(error) };
        this.setLease(client.outbox.get(id) && failed, true, error);
      };
      const stopTimer = after(this.#timeout, () => {
        const error = Object.assign(new Error(`no answer in ${this.#timeout} ms`), { name: 'TimeoutError' });
        finish(() => fail(error), error);
      });
      this.#request = request;
      const send = this.#send;
      new Promise((give) => give(send(mutation as Mutation, { signal: controller.signal }))).then(
        (update) => finish(() => share(client, answer(client, mutation, update))),
        (error) => finish(() => fail(error)),
      );
    });
  }
}
