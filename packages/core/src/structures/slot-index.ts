import { END } from './chain.js';

/** Integer keys get a place in the direct table while it stays within this many times the number of keys. */
const SPARSENESS = 4;

/**
 * From key to slot, with the equality of a native `Map`. Small integers, the commonest ids, index a typed array
 * directly: hashing them would cost two more cache misses, and seven times the memory.
 */
export class SlotIndex<K> {
  private direct = new Int32Array(0);
  private readonly hashed = new Map<K, number>();

  get(key: K): number | undefined {
    if (!this.isDirect(key)) return this.hashed.get(key);
    const slot = this.direct[key];
    return slot === END ? undefined : slot;
  }

  has(key: K): boolean {
    return this.get(key) !== undefined;
  }

  /** `size` is the number of keys. */
  set(key: K, slot: number, size: number): void {
    if (isIndex(key) && key >= this.direct.length && key < SPARSENESS * size && size > 8) this.grow(key);
    if (this.isDirect(key)) this.direct[key] = slot;
    else this.hashed.set(key, slot);
  }

  /**
   * Files the keys of the slots from 1 to `size` in an empty index, and says whether they are distinct. Hashing waits
   * for memory, and in a loop this short the processor waits for several keys at once.
   */
  load(keys: readonly K[], size: number): boolean {
    for (let slot = 1; slot <= size; slot++) this.set(keys[slot], slot, size);
    let count = this.hashed.size;
    for (let key = 0; key < this.direct.length; key++) if (this.direct[key] !== END) count++;
    return count === size;
  }

  delete(key: K): void {
    if (this.isDirect(key)) this.direct[key] = END;
    else this.hashed.delete(key);
  }

  private isDirect(key: K): key is K & number {
    return isIndex(key) && key < this.direct.length;
  }

  /** At least doubles, so the scan of the hashed keys happens O(log n) times in all. */
  private grow(key: number): void {
    const direct = new Int32Array(2 ** (32 - Math.clz32(key)));
    direct.set(this.direct);
    this.direct = direct;
    for (const [hashedKey, slot] of this.hashed) {
      if (this.isDirect(hashedKey) && this.hashed.delete(hashedKey)) direct[hashedKey] = slot;
    }
  }
}

function isIndex(key: unknown): key is number {
  return typeof key === 'number' && (key | 0) === key && key >= 0;
}
