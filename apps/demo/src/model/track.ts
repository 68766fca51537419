/** Plain data. Text fields are single trimmed lines, empty when unknown. */
export interface Track {
  readonly title: string;
  readonly artist: string;
  readonly album: string;
  readonly durationMs: number | null;
  /** A path or URL from an imported file. It is kept for export and never opened. */
  readonly location: string;
}

/** Equal fields make the same track, so importing a file twice adds nothing to the library. */
export function trackKey({ title, artist, album, durationMs, location }: Track): string {
  return [title, artist, album, durationMs, location].join('\n');
}

/** One line, without invisible marks: a direction override would turn round the sentence that quotes the text. */
export function cleanText(text: string): string {
  return text
    .replace(/[\p{Cc}\u2028\u2029\u00a0]+/gu, ' ')
    .replace(/[\u200b\ufeff\u202a-\u202e\u2066-\u2069]/g, '')
    .trim()
    .normalize();
}

/** 64 bits of the content, so that tabs and people agree on a track's id without asking. Saved entries hold it. */
export function trackId(track: Track): string {
  const key = trackKey(track);
  let high = 0x811c9dc5;
  let low = key.length;
  for (let index = 0; index < key.length; index++) {
    const code = key.charCodeAt(index);
    high = Math.imul(high ^ code, 0x9e3779b1);
    high ^= high >>> 15;
    low = Math.imul(low ^ code, 0x85ebca6b);
    low ^= low >>> 13;
  }
  return (high >>> 0).toString(36) + (low >>> 0).toString(36).padStart(7, '0');
}
