import { formatNumber } from '../model/format';
import { cleanText, type Track } from '../model/track';
import { readCsv } from './csv';
import { decode } from './decode';
import { readJson } from './json';
import { readM3u } from './m3u';
import { checkFileSize, ImportError, MAX_TRACKS, type ReadResult, type Sink } from './playlist-file';

/** Content that marks its format wins over the name, because files get renamed. */
function readerFor(fileName: string, text: string): (text: string, sink: Sink) => void {
  if (/^\s*#EXT(M3U|INF)/i.test(text)) return readM3u;
  if (/^\s*(\{\s*"|\[\s*\{)/.test(text) || /\.json$/i.test(fileName)) return readJson;
  return /\.m3u8?$/i.test(fileName) ? readM3u : readCsv;
}

/** Reads M3U, CSV or JSON, or throws an `ImportError`. `onProgress` hears whole percentages, each at most once. */
export function readPlaylist(fileName: string, bytes: Uint8Array, onProgress?: (percent: number) => void): ReadResult {
  checkFileSize(bytes.length);
  let name = cleanText(fileName.replace(/\.\w+$/, '')) || 'Imported playlist';
  let percent = 0;
  const tracks: Track[] = [];
  const notes: string[] = [];
  const sink: Sink = {
    add(track, line) {
      if (track.title === '') throw new ImportError('This track has no title. Add one, or remove the track.', line);
      if (tracks.push(track) > MAX_TRACKS) {
        throw new ImportError(`A file may hold ${formatNumber(MAX_TRACKS)} tracks. Split it before this line.`, line);
      }
    },
    name(given) {
      name = cleanText(given) || name;
    },
    note: (note) => notes.push(note),
    progress(share) {
      if (share * 100 < percent + 1) return;
      percent = Math.floor(share * 100);
      onProgress?.(percent);
    },
  };

  const text = decode(bytes, sink);
  if (text.trim() === '') throw new ImportError('The file is empty.');
  readerFor(fileName, text)(text, sink);
  if (tracks.length === 0) throw new ImportError('The file has no tracks.');
  return { name, tracks, notes };
}
