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
