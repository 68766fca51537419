import { ImportError } from './playlist-file';
import type { Sink } from './sink';

const RESAVE = 'Save the file as UTF-8 and import it again.';

/** One UTF-8 character of two or three bytes, as it looks when read as Windows-1252. */
const UTF8_AS_WESTERN = /[ÂÃ][^\0-\x7f\xc0-\xff]|â€/;
/** Western words never have so many accented letters in a row; Cyrillic, Greek or Japanese code pages do. */
const NOT_WESTERN = /[^\0-\x7f]{4}/u;

/** Gives the line of each offset. Offsets must not decrease, which keeps a whole file at O(n). */
export function lineCounter(text: string): (offset: number) => number {
  let line = 1;
  let nextBreak = text.indexOf('\n');
  return (offset) => {
    for (; nextBreak >= 0 && nextBreak < offset; line++) nextBreak = text.indexOf('\n', nextBreak + 1);
    return line;
  };
}

function refuseMatch(text: string, pattern: RegExp, cause: string): void {
  const offset = text.search(pattern);
  if (offset >= 0) throw new ImportError(cause, lineCounter(text)(offset));
}

function markedEncoding(bytes: Uint8Array): string | undefined {
  const [first, second, third] = bytes;
  if (first === 0xef && second === 0xbb && third === 0xbf) return 'utf-8';
  // Without a byte-order mark, UTF-16 still shows in the zero byte of a Latin first character.
  if ((first === 0xff && second === 0xfe) || (first > 0 && second === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second > 0)) return 'utf-16be';
  return undefined;
}

function withPlainBreaks(text: string): string {
  return text.replace(/\r+\n?/g, (breaks) => (breaks.endsWith('\n') ? '\n' : '\n'.repeat(breaks.length)));
}

function decodeStrictly(bytes: Uint8Array, encoding: string): string | undefined {
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

/** Text with `\n` line breaks, from UTF-8, UTF-16 or Windows-1252. */
export function decode(bytes: Uint8Array, sink: Sink): string {
  const marked = markedEncoding(bytes);
  const unicode = decodeStrictly(bytes, marked ?? 'utf-8');
  // Outside streaming mode, Node 20 decodes Windows-1252 as Latin-1, which loses curly quotes and dashes.
  const text = withPlainBreaks(unicode ?? new TextDecoder(marked ?? 'windows-1252').decode(bytes, { stream: !marked }));
  refuseMatch(text, /\0/, 'There is a zero byte, so this is not a text file. Save it as CSV, M3U or JSON in UTF-8.');
  if (unicode !== undefined) return text;

  if (marked) refuseMatch(text, /\ufffd/, `The file is marked as ${marked.toUpperCase()}, but this is not. ${RESAVE}`);
  refuseMatch(text, UTF8_AS_WESTERN, `This line is UTF-8, but other text in the file is not. ${RESAVE}`);
  refuseMatch(text, NOT_WESTERN, `The text is neither Unicode nor Windows-1252. ${RESAVE}`);
  sink.notes.push('The file is not Unicode, so it was read as Windows-1252. Check the accented letters.');
  return text;
}
