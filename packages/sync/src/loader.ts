import type { Client } from './client.js';
import { receive, share } from './outcomes.js';
import { demand, isFunction } from './rows/checks.js';
import { Load } from './updates/notes.js';

/** Runs the loads. Each is among the client's from its request to its reply, so that newer writes are noted for it. */
export class Loader {
  readonly #client: Client;
  readonly #requests = new Set<AbortController>();
  #isStopped = false;

  constructor(client: Client) {
    this.#client = client;
  }

  readonly load = async <Reply>(
    request: (signal: AbortSignal) => Reply | PromiseLike<Reply>,
    toUpdate: (reply: Reply) => unknown,
  ): Promise<Reply> => {
    demand(isFunction(request) && isFunction(toUpdate), 'load: expected two functions');
    demand(!this.#isStopped, 'load: the connection is disposed');
    const client = this.#client;
    const [load, controller] = [new Load(), new AbortController()];
    const { signal } = controller;
    client.loads.push(load);
    this.#requests.add(controller);
    try {
      const reply = await request(signal);
      // React Native's signals have no reason.
      if (signal.aborted) throw signal.reason ?? new Error('load: aborted');
      const update = toUpdate(reply);
      client.write('load', () => share(client, receive(client, update, load)));
      return reply;
    } finally {
      client.loads.splice(client.loads.indexOf(load), 1);
      this.#requests.delete(controller);
    }
  };

  abort(): void {
    for (const request of [...this.#requests]) request.abort();
  }

  stop(): void {
    this.#isStopped = true;
    this.abort();
  }
}
