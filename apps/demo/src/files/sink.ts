import { formatCount, formatNumber } from '../model/format';
import { cleanText, type Track } from '../model/track';
import { type Field, ImportError, MAX_PLAYLISTS, MAX_TRACKS, type PlaylistFile } from './playlist-file';

const LINES_NAMED = 5;

function describeSkipped(lines: readonly number[]): string {
  const named = [...new Set(lines)];
  const where = `line${named.length > 1 ? 's' : ''} ${named.slice(0, LINES_NAMED).join(', ')}`;
  const more = named.length > LINES_NAMED ? ' and more' : '';
  return `Skipped ${formatCount(lines.length, 'row')} without a title, such as a withdrawn track or a podcast: ${where}${more}.`;
}

/** What every reader reports to, so that limits, notes and progress work alike for all formats. */
export class Sink {
  /** What the reader had to assume or leave out, for the visitor to check. */
  readonly notes: string[] = [];
  /** The lines of the rows that were left out, because they have no title. */
  readonly skipped: number[] = [];
  readonly #playlists: PlaylistFile[] = [];
  readonly #omitted = new Map<Field, { first: string; count: number }>();
  #trackCount = 0;
  #percent = 0;

  constructor(
    private readonly defaultName: string,
    private readonly onProgress?: (percent: number) => void,
  ) {}

  /** Starts a playlist, and gives the list for `add`. */
  playlist(name: string): Track[] {
    const tracks: Track[] = [];
    if (this.#playlists.push({ name: cleanText(name) || this.defaultName, tracks }) <= MAX_PLAYLISTS) return tracks;
    throw new ImportError(`A file may hold ${MAX_PLAYLISTS} playlists. Split it into smaller files.`);
  }

  add(list: Track[], track: Track, line: number): void {
    if (track.title === '') this.skipped.push(line);
    else if (++this.#trackCount <= MAX_TRACKS) list.push(track);
    else throw new ImportError(`A file may hold ${formatNumber(MAX_TRACKS)} tracks. Split it before this line.`, line);
  }

  /** Leaves out one value of a track, and keeps the track, unless it is the title. `cause` is a sentence. */
  omit(field: Field, line: number, cause: string): void {
    if (field === 'title') throw new ImportError(cause, line);
    const { first = `Line ${line}: ${cause}`, count = 0 } = this.#omitted.get(field) ?? {};
    this.#omitted.set(field, { first, count: count + 1 });
  }

  /** The share of the work that is done, from 0 to 1. */
  progress(share: number): void {
    if (share * 100 < this.#percent + 1) return;
    this.#percent = Math.floor(share * 100);
    this.onProgress?.(this.#percent);
  }

  finish(): { playlists: readonly PlaylistFile[]; notes: readonly string[] } {
    const { notes, skipped } = this;
    if (this.#trackCount === 0) {
      const cause = 'This track has no title, nor has any other. Give each a “title”.';
      throw new ImportError(skipped.length > 0 ? cause : 'The file has no tracks.', skipped[0]);
    }
    if (skipped.length > 0) notes.push(describeSkipped(skipped));
    for (const [field, { first, count }] of this.#omitted)
      notes.push(`Left out the ${field} of ${formatCount(count, 'track')}. ${first}`);
    return { playlists: this.#playlists, notes };
  }
}
