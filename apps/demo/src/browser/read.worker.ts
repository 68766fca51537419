import { type ReadResult, readPlaylists } from '../files/read-playlist';
import { messageOf } from '../model/format';

export type ReaderMessage = { percent: number } | { result: ReadResult } | { error: string };

const send = (message: ReaderMessage): void => postMessage(message);

addEventListener('message', async ({ data: file }: MessageEvent<File>) => {
  try {
    const bytes = new Uint8Array(await file.arrayBuffer());
    send({ result: readPlaylists(file.name, bytes, (percent) => send({ percent })) });
  } catch (error) {
    send({ error: messageOf(error) });
  }
});
