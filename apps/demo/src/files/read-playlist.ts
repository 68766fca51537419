import { formatCount, formatNumber } from '../model/format';
import { cleanText, type Track } from '../model/track';
import { readCsv } from './csv';
import { decode } from './decode';
import { readJson } from './json';
import { readM3u } from './m3u';
import { refuseOtherFormats } from './other-formats';
import {
  type ColumnReport,
  checkFileSize,
  type Field,
  ImportError,
  MAX_PLAYLISTS,
  MAX_TRACKS,
  type PlaylistFile,
  type ReadResult,
  type Sink,
} from './playlist-file';

const LINES_NAMED = 5;

/** Content that marks its format wins over the name, because files get renamed. */
function readerFor(fileName: string, text: string): (text: string, sink: Sink) => void {
  if (/^\s*#EXT(M3U|INF)/i.test(text)) return readM3u;
  if (/^\s*(\{\s*"|\[\s*\{)/.test(text)) return readJson;
  refuseOtherFormats(text);
  if (/\.json$/i.test(fileName)) return readJson;
  return /\.m3u8?$/i.test(fileName) ? readM3u : readCsv;
}

function describeSkipped(lines: readonly number[]): string {
  const named = [...new Set(lines)];
  const where = `line${named.length > 1 ? 's' : ''} ${named.slice(0, LINES_NAMED).join(', ')}`;
  const more = named.length > LINES_NAMED ? ' and more' : '';
  return `Skipped ${formatCount(lines.length, 'row')} without a title, such as a withdrawn track or a podcast: ${where}${more}.`;
}

/** Reads M3U, CSV or JSON, or throws an `ImportError`. `onProgress` hears whole percentages, each at most once. */
export function readPlaylists(fileName: string, bytes: Uint8Array, onProgress?: (percent: number) => void): ReadResult {
  checkFileSize(bytes.length);
  const ownName = cleanText(fileName.replace(/\.\w+$/, '')) || 'Imported playlist';
  const playlists: PlaylistFile[] = [];
  const notes: string[] = [];
  const skipped: number[] = [];
  const omitted = new Map<Field, { first: string; count: number }>();
  let columns: ColumnReport | undefined;
  let count = 0;
  let percent = 0;
  const sink: Sink = {
    playlist(name) {
      const tracks: Track[] = [];
      if (playlists.push({ name: cleanText(name) || ownName, tracks }) <= MAX_PLAYLISTS) return tracks;
      throw new ImportError(`A file may hold ${MAX_PLAYLISTS} playlists. Split it into smaller files.`);
    },
    add(list, track, line) {
      if (track.title === '') return sink.skip(line);
      list.push(track);
      if (++count <= MAX_TRACKS) return;
      throw new ImportError(`A file may hold ${formatNumber(MAX_TRACKS)} tracks. Split it before this line.`, line);
    },
    skip: (line) => void skipped.push(line),
    omit(field, line, cause) {
      const { first = `Line ${line}: ${cause}`, count = 0 } = omitted.get(field) ?? {};
      omitted.set(field, { first, count: count + 1 });
    },
    note: (note) => notes.push(note),
    columns: (report) => (columns = report),
    progress(share) {
      if (share * 100 < percent + 1) return;
      percent = Math.floor(share * 100);
      onProgress?.(percent);
    },
  };

  const text = decode(bytes, sink);
  if (text.trim() === '') throw new ImportError('The file is empty.');
  readerFor(fileName, text)(text, sink);
  if (count === 0 && skipped.length > 0) {
    throw new ImportError('This track has no title, nor has any other. Give each a “title”.', skipped[0]);
  }
  if (count === 0) throw new ImportError('The file has no tracks.');
  if (skipped.length > 0) notes.push(describeSkipped(skipped));
  for (const [field, { first, count }] of omitted)
    notes.push(`Left out the ${field} of ${formatCount(count, 'track')}. ${first}`);
  return { playlists, notes, columns };
}
