import { cleanText, type Track } from '../model/track';
import { readDuration } from './durations';
import { ImportError, type PlaylistFile, type Sink } from './playlist-file';

/** The format demands a location for every track, and a sample track has none. */
const NO_LOCATION = 'sequenced:no-file';

const DIRECTIVE = /^#\s*([A-Z0-9-]+)\s*(?::\s*(.*))?$/i;
/** The seconds, any `key="value"` attributes, a comma and the text to display. */
const INFO = /^([^\s,]*)(?:\s+[\w-]+=(?:"[^"]*"|[^\s,"]*))*\s*(?:,(.*))?$/;

interface Info {
  readonly line: number;
  readonly durationMs: number | null;
  readonly display: string;
}

/** What the directives have said about the next location. */
interface Pending {
  info?: Info;
  artist?: string;
  album?: string;
}

function readInfo(value: string, line: number): Info {
  const match = INFO.exec(value);
  if (!match) throw new ImportError('Expected “#EXTINF:seconds,Artist - Title”.', line);
  const [, seconds, display = ''] = match;
  const duration = seconds === '' || Number.isNaN(+seconds) ? seconds : +seconds;
  return { line, durationMs: readDuration({ value: duration, line }, 's'), display: display.trim() };
}

function unescaped(name: string): string {
  try {
    return decodeURIComponent(name);
  } catch {
    return name;
  }
}

/** The file's name without its extension and track number, which would otherwise pass for the artist. */
function fileNameOf(location: string): string {
  const isUrl = location.includes('://');
  const path = isUrl ? location.replace(/\?.*/, '') : location;
  const name = (path.split(/[\\/]/).findLast(Boolean) ?? '').replace(/\.\w{2,4}$/, '');
  // VLC escapes relative paths too, and those then have neither spaces nor backslashes.
  const plain = isUrl || !/[ \\]/.test(location) ? unescaped(name) : name;
  return cleanText(plain).replace(/^(\d-)?\d\d?(\.| -) +/, '');
}

/** "Artist - Title" splits at its first dash, unless `#EXTART` has said who the artist is. */
function splitDisplay(display: string, artist: string | undefined): Pick<Track, 'artist' | 'title'> {
  if (artist !== undefined) {
    const prefix = `${artist} - `;
    return { artist, title: display.startsWith(prefix) ? display.slice(prefix.length).trim() : display };
  }
  const dash = display.search(/ [-–—] /);
  if (dash < 0) return { artist: '', title: display };
  return { artist: display.slice(0, dash).trim(), title: display.slice(dash + 3).trim() };
}

function toTrack({ info, artist, album = '' }: Pending, content: string): Track {
  const location = content === NO_LOCATION ? '' : content.replace(/^\.\/(?=#)/, '');
  const { title, artist: performer } = splitDisplay(info?.display || fileNameOf(location), artist);
  return { title, artist: performer, album, durationMs: info?.durationMs ?? null, location };
}

export function readM3u(text: string, sink: Sink): void {
  const lines = text.split('\n');
  const start = lines.findIndex((content) => /^\s*#EXTM3U/i.test(content));
  let pending: Pending = {};
  const refuseDangling = (): void => {
    if (pending.info) throw new ImportError('This #EXTINF is not followed by a file or URL.', pending.info.line);
  };

  lines.forEach((raw, index) => {
    const content = cleanText(raw);
    sink.progress(index / lines.length);
    // Above the header, a line that is no path is a title that somebody typed.
    if (content === '' || (index < start && !pending.info && !/[\\/]|^#|\.\w{2,4}$/.test(content))) return;
    if (!content.startsWith('#')) {
      sink.add(toTrack(pending, content), index + 1);
      pending = {};
      return;
    }
    const [, directive = '', value = ''] = DIRECTIVE.exec(content) ?? [];
    switch (directive.toUpperCase()) {
      case 'EXTINF':
        refuseDangling();
        pending.info = readInfo(value, index + 1);
        break;
      case 'EXTART':
        pending.artist = value;
        break;
      case 'EXTALB':
        pending.album = value;
        break;
      case 'PLAYLIST':
        sink.name(value);
        break;
      case 'EXT-X-TARGETDURATION':
      case 'EXT-X-STREAM-INF':
        throw new ImportError('This file lists the pieces of one stream (HLS), not tracks.', index + 1);
    }
  });
  refuseDangling();
}

export function writeM3u({ name, tracks }: PlaylistFile): string {
  const entries = tracks.flatMap(({ title, artist, album, durationMs, location }) => {
    const display = artist ? `${artist} - ${title}` : title;
    const splitsBack = splitDisplay(display, undefined).title === title;
    return [
      `#EXTINF:${durationMs === null ? -1 : durationMs / 1000},${display}`,
      ...(splitsBack ? [] : [`#EXTART:${artist}`]),
      ...(album ? [`#EXTALB:${album}`] : []),
      location.replace(/^#/, './#') || NO_LOCATION,
    ];
  });
  return `${['#EXTM3U', `#PLAYLIST:${name}`, ...entries].join('\n')}\n`;
}
