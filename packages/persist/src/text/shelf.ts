interface Piece {
  readonly text: string;
  uses: number;
}

/** A text on a shelf. It can still be read after it was taken off. */
export type Shelved = readonly Piece[];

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

export function textOf(shelved: Shelved): string {
  return shelved.map(({ text }) => text).join('');
}

/** Keeps many versions of a text in little more room than one, as they share their equal pieces. */
export class Shelf {
  /** The characters of all distinct pieces. */
  size = 0;
  readonly #pieces = new Map<string, Piece>();

  /** O(its length). */
  put(text: string): Shelved {
    return Array.from(cut(text), (slice) => {
      const piece = this.#pieces.get(slice) ?? this.#add(slice);
      piece.uses++;
      return piece;
    });
  }

  takeOff(shelved: Shelved): void {
    for (const piece of shelved) {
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

/** From the end, where two versions differ in their lineage. */
export function isText(shelved: Shelved, text: string): boolean {
  let end = text.length;
  for (let index = shelved.length - 1; index >= 0; index--) {
    if (!text.endsWith(shelved[index].text, end)) return false;
    end -= shelved[index].text.length;
  }
  return end === 0;
}
