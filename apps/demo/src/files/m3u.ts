import { cleanText } from '../model/track';
import { readDuration } from './durations';
import { type Labelled, leaningOf, namesOf } from './m3u-names';
import { ImportError, type PlaylistFile } from './playlist-file';
import type { Sink } from './sink';

/** The format demands a location for every track, and a sample track has none. */
const NO_LOCATION = 'sequenced:no-file';

const DIRECTIVE = /^#\s*([A-Z0-9-]+)\s*(?::\s*(.*))?$/i;
/** The seconds, and the comma that some lists of channels put before their attributes. */
const SECONDS = /^([^\s,]*)(?:, ?(?=(?:tvg|group)-[\w-]+="))?/;

/** A URL, a drive, a root, a folder in a text without spaces, or a file's extension. */
const LOCATION = /^([a-z][\w+.-]*:\S|[.~]*[\\/]|[^\s\\/]+[\\/]\S+$)|\.[a-z]\w{1,3}$/i;

interface Item extends Labelled {
  readonly album?: string;
  readonly durationMs?: number | null;
  readonly line: number;
}

/** The seconds, any `key="value"` attributes however they are spaced, a comma and the text to display. */
function readInfo(value: string, line: number, sink: Sink): Omit<Item, 'location'> {
  const [start = '', seconds = ''] = SECONDS.exec(value) ?? [];
  const rest = value.slice(start.length);
  const comma = `${rest.replace(/="[^"]*"/g, (quoted) => '='.repeat(quoted.length))},`.indexOf(',');
  const attributes = rest.slice(0, comma).trim();
  if (attributes && !attributes.includes('='))
    throw new ImportError('Expected “#EXTINF:seconds,Artist - Title”.', line);
  const duration = seconds === '' || Number.isNaN(+seconds) ? seconds : +seconds;
  // Players write 0 or a negative number for a length that they do not know.
  const durationMs =
    seconds === '0' || +seconds < 0 ? null : readDuration({ value: duration, line }, { stated: 's' }, sink);
  return { line, durationMs, display: rest.slice(comma + 1).trim() };
}

function readLists(text: string, sink: Sink): { name: string; items: Item[] }[] {
  const lines = text.split('\n');
  const start = lines.findIndex((content) => /^\s*#EXTM3U/i.test(content));
  const lists = [{ name: '', items: [] as Item[] }];
  /** What the directives have said about the next location. Its `line` is that of the #EXTINF. */
  let pending: Partial<Item> = {};
  const refuseDangling = (): void => {
    if (pending.line) throw new ImportError('This #EXTINF is not followed by a file or URL.', pending.line);
  };

  lines.forEach((raw, index) => {
    const content = cleanText(raw);
    const list = lists[lists.length - 1];
    sink.progress(index / lines.length / 2);
    // Above the header, a line that is no path is a title that somebody typed.
    if (content === '' || (index < start && !pending.line && !/[\\/]|^#|\.\w{2,4}$/.test(content))) return;
    if (!content.startsWith('#')) {
      const location = content === NO_LOCATION ? '' : content.replace(/^\.\/(?=#)/, '');
      list.items.push({ display: '', ...pending, location, line: index + 1 });
      pending = {};
      return;
    }
    const [, directive = '', value = ''] = DIRECTIVE.exec(content) ?? [];
    switch (directive.toUpperCase()) {
      case 'EXTINF':
        refuseDangling();
        pending = { ...pending, ...readInfo(value, index + 1, sink) };
        break;
      case 'EXTART':
        pending = { ...pending, artist: value };
        break;
      case 'EXTALB':
        pending = { ...pending, album: value };
        break;
      case 'PLAYLIST':
        if (list.name !== '' && list.name !== value && list.items.length > 0) lists.push({ name: value, items: [] });
        else list.name = value;
        break;
      case 'EXT-X-TARGETDURATION':
      case 'EXT-X-STREAM-INF':
        throw new ImportError('This file lists the pieces of one stream (HLS), not tracks.', index + 1);
    }
  });
  refuseDangling();
  return lists;
}

export function readM3u(text: string, sink: Sink): undefined {
  const lists = readLists(text, sink);
  const all = lists.flatMap(({ items }) => items);
  if (all.length > 0 && !/^[ \t]*# *EXT/im.test(text) && !all.some(({ location }) => LOCATION.test(location))) {
    throw new ImportError('This is no M3U playlist: it has no #EXT line, and no path or URL.', all[0].line);
  }
  // One program wrote the file, so the lines that show their order speak for those that do not.
  const isTitleFirst = all.reduce((sum, item) => sum + leaningOf(item), 0) > 0;
  if (isTitleFirst) sink.notes.push('The file names show that titles come before artists, as iTunes writes them.');
  let done = 0;
  for (const { name, items } of lists) {
    const list = sink.playlist(name);
    for (const item of items) {
      const { album = '', durationMs = null, location, line } = item;
      const { title, artist } = namesOf(item, isTitleFirst);
      sink.add(list, { title, artist, album, durationMs, location }, line);
      sink.progress(0.5 + done++ / all.length / 2);
    }
  }
}

export function writeM3u({ name, tracks }: PlaylistFile): string {
  const entries = tracks.flatMap(({ title, artist, album, durationMs, location }) => {
    const item = { display: artist ? `${artist} - ${title}` : title, location };
    const read = namesOf(item, false);
    const readsBack = read.title === title && read.artist === artist && leaningOf(item) <= 0;
    return [
      `#EXTINF:${durationMs === null ? -1 : durationMs / 1000 || '0.0'},${item.display}`,
      ...(readsBack ? [] : [`#EXTART:${artist}`]),
      ...(album ? [`#EXTALB:${album}`] : []),
      location.replace(/^#/, './#') || NO_LOCATION,
    ];
  });
  return `${['#EXTM3U', `#PLAYLIST:${name}`, ...entries].join('\n')}\n`;
}
