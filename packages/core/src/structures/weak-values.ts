/** A map that keeps no value alive, and lets go of a key some time after its value was collected. */
export class WeakValueMap<K, V extends object> {
  readonly #references = new Map<K, WeakRef<V>>();
  /** Hermes has no registry. There the sweeps alone keep the dead keys fewer than the live ones. */
  readonly #registry =
    typeof FinalizationRegistry === 'function'
      ? new FinalizationRegistry<K>((key) => this.#dropIfDead(key))
      : undefined;
  #sweepAt = 0;

  get(key: K): V | undefined {
    return this.#references.get(key)?.deref();
  }

  set(key: K, value: V): void {
    if (!this.#registry && this.#references.size >= this.#sweepAt) {
      for (const known of this.#references.keys()) this.#dropIfDead(known);
      this.#sweepAt = 16 + 2 * this.#references.size;
    }
    this.#references.set(key, new WeakRef(value));
    this.#registry?.register(value, key, value);
  }

  /** Removes a key, and returns its value. */
  take(key: K): V | undefined {
    const value = this.get(key);
    this.#references.delete(key);
    if (value) this.#registry?.unregister(value);
    return value;
  }

  #dropIfDead(key: K): void {
    if (!this.get(key)) this.#references.delete(key);
  }
}
