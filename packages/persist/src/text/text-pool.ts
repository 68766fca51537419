interface Piece {
  readonly text: string;
  uses: number;
}

/** A text in a pool. It can still be read after its release. */
export type PooledText = readonly Piece[];

const MIN_PIECE = 256;
const MAX_PIECE = 8192;
/** One place in 2 ** 11 is a cut. */
const CUT_SHIFT = 32 - 11;

/** Cuts where a hash of the last 32 characters says so. An edit then changes only the pieces around it. */
function* cut(text: string): Generator<string> {
  for (let start = 0, end = 0; start < text.length; start = end) {
    const last = Math.min(start + MAX_PIECE, text.length);
    end = Math.min(start + MIN_PIECE, last);
    for (let hash = -1; end < last && hash >>> CUT_SHIFT !== 0; end++) {
      hash = ((hash << 1) + Math.imul(text.charCodeAt(end), 0x9e3779b1)) | 0;
    }
    yield text.slice(start, end);
  }
}

export function textOf(pooled: PooledText): string {
  return pooled.map(({ text }) => text).join('');
}

/** Keeps many versions of a text in little more room than one, as they share their equal pieces. */
export class TextPool {
  /** The characters of all distinct pieces. */
  size = 0;
  readonly #pieces = new Map<string, Piece>();

  /** Adds a text, or one more use of its pieces. O(its length). */
  put(text: string): PooledText {
    return Array.from(cut(text), (slice) => {
      const piece = this.#pieces.get(slice) ?? this.#add(slice);
      piece.uses++;
      return piece;
    });
  }

  release(pooled: PooledText): void {
    for (const piece of pooled) {
      if (--piece.uses > 0) continue;
      this.#pieces.delete(piece.text);
      this.size -= piece.text.length;
    }
  }

  #add(slice: string): Piece {
    // A slice would keep its whole source alive.
    const piece = { text: JSON.parse(JSON.stringify(slice)), uses: 0 };
    this.#pieces.set(piece.text, piece);
    this.size += slice.length;
    return piece;
  }
}

/** Compares from the end, where two versions differ in their lineage. */
export function isText(pooled: PooledText, text: string): boolean {
  let end = text.length;
  for (let index = pooled.length - 1; index >= 0; index--) {
    if (!text.endsWith(pooled[index].text, end)) return false;
    end -= pooled[index].text.length;
  }
  return end === 0;
}
