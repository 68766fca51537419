import type { Signal } from '@preact/signals-core';
import { transaction } from '@sequenced/core';
import { checkFileSize, type ReadResult } from '../files/playlist-file';
import { describeColumns, warningsOf } from '../files/report';
import { formatCount, messageOf, quote } from '../model/format';
import type { Notice } from '../state/notice';
import type { Store } from '../state/store';
import type { ReaderMessage } from './read.worker';

/** Smaller files are read before a progress bar could be seen. */
const LARGE_BYTES = 100_000;

/** In a worker, so that the page stays usable and can show progress. */
function readInWorker(file: File, onProgress: (percent: number) => void): Promise<ReadResult> {
  checkFileSize(file.size);
  onProgress(0);
  const worker = new Worker(new URL('./read.worker.ts', import.meta.url), { type: 'module' });
  return new Promise<ReadResult>((resolve, reject) => {
    worker.onerror = () => reject(new Error('The file reader could not run. Reload the page and try again.'));
    worker.onmessage = ({ data }: MessageEvent<ReaderMessage>) => {
      if ('percent' in data) onProgress(data.percent);
      else if ('result' in data) resolve(data.result);
      else reject(new Error(data.error));
    };
    worker.postMessage(file);
  }).finally(() => worker.terminate());
}

/** Makes a playlist of each file, all in one undo step or none at all. Gives the id of the last playlist. */
export async function importFiles(
  files: readonly File[],
  store: Store,
  notice: Signal<Notice | undefined>,
): Promise<string | undefined> {
  const results: ReadResult[] = [];
  for (const file of files) {
    const showProgress = (percent: number): void => {
      if (file.size > LARGE_BYTES) notice.value = { kind: 'progress', title: `Reading ${quote(file.name)}`, percent };
    };
    try {
      results.push(await readInWorker(file, showProgress));
    } catch (error) {
      const details = [messageOf(error), 'Nothing was changed.'];
      notice.value = { kind: 'error', title: `Could not import ${quote(file.name)}`, details };
      return undefined;
    }
  }
  if (results.length === 0) return undefined;

  const playlists = results.flatMap((result) => result.playlists);
  const label = playlists.length > 1 ? `Import ${playlists.length} playlists` : undefined;
  const ids = transaction(() => playlists.map(({ name, tracks }) => store.importPlaylist(name, tracks)), { label });
  const total = playlists.reduce((sum, { tracks }) => sum + tracks.length, 0);
  const warnings = [...new Set(results.flatMap(warningsOf))];
  notice.value = {
    kind: warnings.length > 0 ? 'warning' : 'done',
    title: `Imported ${formatCount(total, 'track')}`,
    details: [...warnings, ...new Set(results.flatMap(describeColumns))],
  };
  return ids.at(-1);
}
