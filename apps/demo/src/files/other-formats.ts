import { ImportError } from './playlist-file';

const IN_VLC = 'Open it in VLC, choose Media > Save Playlist to File, and pick M3U8.';
const MARKUP = /^\s*<[?!a-z]/i;

/** The more particular kinds of XML first. */
const MARKUP_FORMATS: [RegExp, string][] = [
  [/xspf\.org|<trackList\b/i, `This is an XSPF playlist, which cannot be imported. ${IN_VLC}`],
  [
    /<(!DOCTYPE )?plist\b/i,
    'This is iTunes XML, which cannot be imported. Choose File > Library > Export Playlist, and pick M3U8 or text.',
  ],
  [/<NML\b/i, 'This is a Traktor NML file, which cannot be imported. Export the playlist from Traktor as M3U.'],
  [/<(!DOCTYPE )?html\b/i, 'This is a web page, not a playlist. Download the M3U, CSV or JSON file itself.'],
  [MARKUP, 'This is XML, which cannot be imported. Export the playlist as M3U, CSV or JSON.'],
];

const TEXT_FORMATS: [RegExp, string][] = [
  [/^\s*\[playlist\]|^File1=/im, `This is a PLS playlist, which cannot be imported. ${IN_VLC}`],
  [
    /^\s*name {2}[^\n]*\n\s*-{20}/i,
    'This is Serato’s text history, which cannot be imported. Export the session from Serato as CSV.',
  ],
];

/** Throws for a format that is known but not read, whatever the file is called, and says what to export instead. */
export function refuseOtherFormats(text: string): void {
  const start = text.trimStart().slice(0, 2000);
  const known = (MARKUP.test(start) ? MARKUP_FORMATS : TEXT_FORMATS).find(([mark]) => mark.test(start));
  if (known) throw new ImportError(known[1]);
}
