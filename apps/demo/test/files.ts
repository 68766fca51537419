import { readFileSync } from 'node:fs';
import { readPlaylists } from '../src/files/read-playlist';

export const fixture = (name) => readFileSync(new URL(`fixtures/${name}`, import.meta.url), 'utf8');

export const readAll = (name, content = fixture(name), onProgress?) =>
  readPlaylists(name, Buffer.from(content), onProgress);

/** For a file of one playlist. */
export function read(name, content?, onProgress?) {
  const { playlists, notes } = readAll(name, content, onProgress);
  if (playlists.length !== 1) throw new Error(`Expected one playlist, got ${playlists.length}`);
  return { ...playlists[0], notes };
}
