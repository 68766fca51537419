import type * as Y from 'yjs';

/** A map whose keys are Yjs ids, which are equal by content. */
export class IdMap<V> {
  readonly #byClient = new Map<number, Map<number, V>>();

  get({ client, clock }: Y.ID): V | undefined {
    return this.#byClient.get(client)?.get(clock);
  }

  set({ client, clock }: Y.ID, value: V): void {
    const byClock = this.#byClient.get(client);
    if (byClock) byClock.set(clock, value);
    else this.#byClient.set(client, new Map([[clock, value]]));
  }

  delete({ client, clock }: Y.ID): void {
    this.#byClient.get(client)?.delete(clock);
  }
}
