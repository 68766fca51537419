import { cleanText } from '../model/track';
import type { Columns } from './columns';
import { readCsv } from './csv';
import { decode } from './decode';
import { readJson } from './json';
import { readM3u } from './m3u';
import { refuseOtherFormats } from './other-formats';
import { checkFileSize, ImportError } from './playlist-file';
import { Sink } from './sink';

/** M3U has no columns. */
export type ReadResult = ReturnType<Sink['finish']> & { readonly columns?: Columns };

/** Content that marks its format wins over the name, because files get renamed. */
function readerFor(fileName: string, text: string): (text: string, sink: Sink) => Columns | undefined {
  if (/^\s*#EXT(M3U|INF)/i.test(text)) return readM3u;
  if (/^\s*(\{\s*"|\[\s*\{)/.test(text)) return readJson;
  refuseOtherFormats(text);
  if (/\.json$/i.test(fileName)) return readJson;
  return /\.m3u8?$/i.test(fileName) ? readM3u : readCsv;
}

/** Reads M3U, CSV or JSON, or throws an `ImportError`. `onProgress` hears whole percentages, each at most once. */
export function readPlaylists(fileName: string, bytes: Uint8Array, onProgress?: (percent: number) => void): ReadResult {
  checkFileSize(bytes.length);
  const sink = new Sink(cleanText(fileName.replace(/\.\w+$/, '')) || 'Imported playlist', onProgress);
  const text = decode(bytes, sink);
  if (text.trim() === '') throw new ImportError('The file is empty.');
  const columns = readerFor(fileName, text)(text, sink);
  return { ...sink.finish(), columns };
}
