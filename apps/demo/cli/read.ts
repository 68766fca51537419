import { readFileSync, statSync } from 'node:fs';
import { basename, resolve } from 'node:path';
import { checkFileSize } from '../src/files/playlist-file';
import { readPlaylist } from '../src/files/read-playlist';
import { messageOf } from '../src/model/format';

const [file, ...extra] = process.argv.slice(2);
if (file === undefined || extra.length > 0) {
  console.error('Usage: read FILE\nPrints the tracks of an M3U, CSV or JSON playlist as JSON.');
  process.exit(2);
}

try {
  // Package managers run scripts in the package's folder, and name the caller's in INIT_CWD.
  const path = resolve(process.env.INIT_CWD ?? '', file);
  checkFileSize(statSync(path).size);
  const { tracks, notes } = readPlaylist(basename(path), readFileSync(path));
  for (const note of notes) console.error(note);
  console.log(JSON.stringify(tracks, null, 2));
} catch (error) {
  console.error(`${file}: ${messageOf(error)}`);
  process.exitCode = 1;
}
