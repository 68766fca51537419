import { cleanText, type Track } from '../model/track';

// M3U has one text for the artist and the title. The file's location helps to take it apart.

export type Names = Pick<Track, 'artist' | 'title'>;

export interface Labelled {
  /** The text of `#EXTINF`, or empty. */
  readonly display: string;
  /** What `#EXTART` said. */
  readonly artist?: string;
  readonly location: string;
}

const DASH = / [-–—] /;
const MEDIA_EXTENSION = /(?<=.)\.(mp[34]|m4[abpv]|flac|wav|og[ga]|opus|aac|wma|aiff?|ape|mk[av]|avi|webm)$/i;
/** Players shorten long file names, but not to less than this. */
const SHORTEST_CUT = 12;

function unescaped(name: string): string {
  try {
    return decodeURIComponent(name);
  } catch {
    return name;
  }
}

/** The folders, and last the file's name without its extension. */
function segmentsOf(location: string): string[] {
  const isUrl = location.includes('://');
  const segments = (isUrl ? location.replace(/\?.*/, '') : location).split(/[\\/]/).filter(Boolean);
  segments.push((segments.pop() ?? '').replace(/\.\w{2,4}$/, ''));
  // VLC escapes relative paths too, and those then have neither spaces nor backslashes.
  return (isUrl || !/[ \\]/.test(location) ? segments.map(unescaped) : segments).map(cleanText);
}

/** A track number would otherwise pass for the artist. Three digits and one dash may be a band, such as 808. */
function withoutNumber(fileName: string): string {
  return fileName.replace(/^((\d-)?(\d\d?|0\d+)(\.| -)|\d{3,4}(\.| -(?= .* - ))) +/, '');
}

function artistFirst(text: string): Names {
  const dash = text.search(DASH);
  if (dash < 0) return { artist: '', title: text };
  return { artist: text.slice(0, dash).trim(), title: text.slice(dash + 3).trim() };
}

/** At the last dash, because titles have more of them than artists. iTunes writes one even without an artist. */
function titleFirst(text: string): Names {
  const dash = `${text} `.replace(/[–—]/g, '-').lastIndexOf(' - ');
  if (dash < 0) return { artist: '', title: text };
  return { artist: text.slice(dash + 3).trim(), title: text.slice(0, dash).trim() };
}

/** Above zero where the location says "Title - Artist", and below where it says "Artist - Title". */
export function leaningOf({ display, artist, location }: Labelled): number {
  if (artist !== undefined || !DASH.test(display)) return 0;
  const letters = (text: string): string => text.toLowerCase().replace(/[^\p{L}\p{N}]/gu, '');
  const segments = segmentsOf(location);
  const file = segments.pop() ?? '';
  const stems = [file, file.replace(/^(\d+-)?\d+/, '')].map(letters).filter(Boolean);
  const folders = segments.map(letters);
  const fit = (names: Names): number => {
    const title = letters(names.title);
    const isFile = stems.some((stem) => (stem.length < SHORTEST_CUT ? title === stem : title.startsWith(stem)));
    return isFile ? 1 + Number(folders.includes(letters(names.artist))) : 0;
  };
  return Math.sign(fit(titleFirst(display)) - fit(artistFirst(display)));
}

export function namesOf({ display, artist, location }: Labelled, isTitleFirst: boolean): Names {
  const file = segmentsOf(location).at(-1) ?? '';
  if (artist !== undefined) {
    const text = display || withoutNumber(file);
    const prefix = `${artist} - `;
    return { artist, title: text.startsWith(prefix) ? text.slice(prefix.length).trim() : text };
  }
  // A player that finds no tags displays the file's name.
  if (display === '' || MEDIA_EXTENSION.test(display))
    return artistFirst(withoutNumber(display.replace(MEDIA_EXTENSION, '') || file));
  if (isTitleFirst) return titleFirst(display);
  return artistFirst(display === file || /^0\d/.test(display) ? withoutNumber(display) : display);
}
