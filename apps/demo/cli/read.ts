import { readFileSync, statSync } from 'node:fs';
import { basename, resolve } from 'node:path';
import { checkFileSize } from '../src/files/playlist-file';
import { readPlaylists } from '../src/files/read-playlist';
import { describeColumns, warningsOf } from '../src/files/report';
import { messageOf } from '../src/model/format';

const [file, ...extra] = process.argv.slice(2);
if (file === undefined || extra.length > 0) {
  console.error('Usage: read FILE\nPrints the tracks of an M3U, CSV or JSON file as JSON, one playlist after another.');
  process.exit(2);
}

try {
  // Package managers run scripts in the package's folder, and name the caller's in INIT_CWD.
  const path = resolve(process.env.INIT_CWD ?? '', file);
  checkFileSize(statSync(path).size);
  const result = readPlaylists(basename(path), readFileSync(path));
  for (const line of [...warningsOf(result), ...describeColumns(result)]) console.error(line);
  const tracks = result.playlists.flatMap((playlist) => playlist.tracks);
  console.log(JSON.stringify(tracks, null, 2));
} catch (error) {
  console.error(`${file}: ${messageOf(error)}`);
  process.exitCode = 1;
}
