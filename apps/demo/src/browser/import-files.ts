import { checkFileSize, type PlaylistFile } from '../files/playlist-file';
import type { ReadResult } from '../files/read-playlist';
import { describeColumns, warningsOf } from '../files/report';
import { formatCount, messageOf, quote } from '../model/format';
import type { AppState } from '../open-app';
import { importPlaylists, TRACKS_A_STEP } from '../state/importing';
import type { Notice } from '../state/notice';
import type { ReaderMessage } from './read.worker';
// Inline, so that an import works when the server has gone.
import ReadWorker from './read.worker?worker&inline';

/** Smaller files are read before a progress bar could be seen. */
const LARGE_BYTES = 100_000;

/** In a worker, so that the page stays usable and can show progress. */
function readInWorker(file: File, onProgress: (percent: number) => void): Promise<ReadResult> {
  checkFileSize(file.size);
  onProgress(0);
  const worker = new ReadWorker();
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

/** Not a timer, which a hidden tab would hold back for a second each time. */
function nextTask(): Promise<unknown> {
  const { port1, port2 } = new MessageChannel();
  port2.postMessage(null);
  return new Promise((resolve) => (port1.onmessage = resolve)).finally(() => port1.close());
}

/** Gives the id of the last playlist and whether all is saved, unless the visitor took the import back before its end. */
async function addInSteps(
  { store, saving }: AppState,
  files: readonly PlaylistFile[],
  onProgress: (added: number) => void,
) {
  // Leaving now would keep only a part.
  const askFirst = (event: Event): void => event.preventDefault();
  addEventListener('beforeunload', askFirst);
  try {
    // Taking the tracks from the worker was enough for one task.
    await nextTask();
    let last = '';
    let isSaved = true;
    for (const { id, added } of importPlaylists(store, files)) {
      last = id;
      onProgress(added);
      // Saved step by step, or one save would have a second's worth to do. A failure has been reported.
      isSaved = await saving.flush().then(
        () => true,
        () => false,
      );
      await nextTask();
    }
    return store.playlists.has(last) ? { id: last, isSaved } : undefined;
  } finally {
    removeEventListener('beforeunload', askFirst);
  }
}

/** Imports every playlist of the files in one undo step, or none if a file is refused. Gives the id of the last playlist. */
export async function importFiles(files: readonly File[], app: AppState): Promise<string | undefined> {
  const { notices } = app;
  const show = (notice: Notice): void => void notices.put('import', notice);
  /** A refusal stays until it is dismissed, or a file of that name is read. */
  const topicOf = (file: File): string => `file:${file.name}`;
  const results: ReadResult[] = [];
  for (const file of files) {
    const showProgress = (percent: number): void => {
      if (file.size > LARGE_BYTES) show({ kind: 'progress', title: `Reading ${quote(file.name)}`, percent });
    };
    try {
      results.push(await readInWorker(file, showProgress));
      notices.delete(topicOf(file));
    } catch (error) {
      const details = [messageOf(error), 'Nothing was changed.'];
      notices.delete('import');
      notices.put(topicOf(file), { kind: 'error', title: `Could not import ${quote(file.name)}`, details });
      return undefined;
    }
  }
  if (results.length === 0) return undefined;

  const playlists = results.flatMap((result) => result.playlists);
  const total = playlists.reduce((sum, { tracks }) => sum + tracks.length, 0);
  const title = `Adding ${formatCount(total, 'track')}`;
  const outcome = await addInSteps(app, playlists, (added) => {
    if (total > TRACKS_A_STEP) show({ kind: 'progress', title, percent: (100 * added) / total });
  });
  if (!outcome) {
    show({ kind: 'done', title: 'The import was stopped', details: [] });
    return undefined;
  }
  const warnings = [...new Set(results.flatMap(warningsOf))];
  if (!outcome.isSaved) warnings.unshift('They are not saved, so a reload may lose them.');
  show({
    kind: warnings.length > 0 ? 'warning' : 'done',
    title: `Imported ${formatCount(total, 'track')}`,
    details: [...warnings, ...new Set(results.flatMap(describeColumns))],
  });
  return outcome.id;
}
