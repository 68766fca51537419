import { formatNumber } from '../model/format';
import type { Track } from '../model/track';

export const MAX_MEGABYTES = 20;
export const MAX_TRACKS = 50_000;
export const MAX_PLAYLISTS = 500;

export interface PlaylistFile {
  readonly name: string;
  readonly tracks: readonly Track[];
}

export type Field = 'title' | 'artist' | 'album' | 'duration' | 'location' | 'playlist';

export interface ColumnReport {
  readonly used: readonly { readonly field: Field; readonly name: string }[];
  readonly ignored: readonly string[];
}

export interface ReadResult {
  readonly playlists: readonly PlaylistFile[];
  /** What the reader had to assume or leave out, for the visitor to check. */
  readonly notes: readonly string[];
  readonly columns?: ColumnReport;
}

/** What every reader reports to, so that limits and progress work alike for all formats. */
export interface Sink {
  /** Starts a playlist, and gives the list for `add`. An empty name stands for the file's. */
  playlist(name: string): Track[];
  add(list: Track[], track: Track, line: number): void;
  /** Leaves out a row that has no title. */
  skip(line: number): void;
  /** Leaves out one value of a track, and keeps the track. `cause` is a sentence. */
  omit(field: Field, line: number, cause: string): void;
  note(note: string): void;
  columns(report: ColumnReport): void;
  /** The share of the work that is done, from 0 to 1. */
  progress(share: number): void;
}

/** A fault of the file. Its message is written for the visitor. */
export class ImportError extends Error {
  override name = 'ImportError';

  constructor(cause: string, line?: number) {
    super(line === undefined ? cause : `Line ${line}: ${cause}`);
  }
}

/** Needs only the size, so that a huge file is refused before it is read. */
export function checkFileSize(bytes: number): void {
  if (bytes <= MAX_MEGABYTES * 1e6) return;
  const size = formatNumber(Math.ceil(bytes / 1e5) / 10);
  throw new ImportError(`The file is ${size} MB, and the limit is ${MAX_MEGABYTES} MB. Split it into smaller files.`);
}
