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
