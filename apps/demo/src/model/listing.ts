import { type Aggregation, type Comparator, comparing } from '@sequenced/core';
import { type Track, trackKey } from './track';

/** A row of the library. The folded fields are computed once, because a search or sort reads 100,000 of them. */
export interface Listing {
  readonly track: Track;
  /** The figure that the stream changes; `null` for an imported track. */
  readonly listeners: number | null;
  /** The position among the samples; -1 for an imported track. */
  readonly sampleIndex: number;
  readonly title: string;
  readonly artist: string;
  readonly album: string;
  readonly searchText: string;
}

export const COLUMNS = ['title', 'artist', 'album', 'listeners', 'duration'] as const;

export type Column = (typeof COLUMNS)[number];

export interface Order {
  readonly column: Column;
  readonly descending: boolean;
}

/** What a plain keyboard types for the characters that Unicode does not split into a letter and an accent. */
const PLAIN: Record<string, string | undefined> = {
  ø: 'o',
  ł: 'l',
  đ: 'd',
  ð: 'd',
  ı: 'i',
  ß: 'ss',
  æ: 'ae',
  œ: 'oe',
  þ: 'th',
  ς: 'σ',
  '‘': "'",
  '’': "'",
  '“': '"',
  '”': '"',
  '–': '-',
  '—': '-',
};

/** Drops case, accents and typography, so that "cafe" finds "Café" and "soren" finds "Søren". */
function fold(text: string): string {
  const lower = text.toLowerCase();
  if (!/[^ -~]/.test(lower)) return lower;
  const bare = lower.normalize('NFKD').replace(/[\u0300-\u036f]/g, '');
  return bare.replace(/[^ -~]/g, (character) => PLAIN[character] ?? character);
}

/** People leave these out, as in "dont stop" or "rem", or add them, as around a phrase. */
const OPTIONAL_MARKS = /['".]/g;

export function toListing(track: Track, listeners: number | null = null, sampleIndex = -1): Listing {
  const title = fold(track.title);
  const artist = fold(track.artist);
  const album = fold(track.album);
  const searchText = [title, artist, album].join('\n').replace(OPTIONAL_MARKS, '');
  return { track, listeners, sampleIndex, title, artist, album, searchText };
}

/** Stays the same while the listener count changes. Two samples may be equal in all else. */
export function listingKey({ sampleIndex, track }: Listing): string | number {
  return sampleIndex < 0 ? trackKey(track) : sampleIndex;
}

/** Punctuation only parts the words, as in "Artist - Title", unless the query has nothing else. */
export function wordsOf(query: string): string[] {
  const text = fold(query).replace(OPTIONAL_MARKS, '');
  return text.match(/[^\s\p{P}]+/gu) ?? text.match(/\S+/g) ?? [];
}

/** Passes the listings that contain every word of the query. */
export function matching(query: string): (listing: Listing) => boolean {
  const words = wordsOf(query);
  return ({ searchText }) => {
    for (const word of words) if (!searchText.includes(word)) return false;
    return true;
  };
}

const SORT_KEYS: Record<Column, (listing: Listing) => string | number | null> = {
  title: (listing) => listing.title,
  artist: (listing) => listing.artist,
  album: (listing) => listing.album,
  listeners: (listing) => listing.listeners,
  duration: (listing) => listing.track.durationMs,
};

/** A track without the figure comes last in both directions. */
export function comparatorOf({ column, descending }: Order): Comparator<Listing> {
  return comparing(SORT_KEYS[column], { descending });
}

export const totalDuration: Aggregation<{ readonly track: Track }, number> = {
  empty: 0,
  of: ({ track }) => track.durationMs ?? 0,
  combine: (a, b) => a + b,
};

export const unknownDurations: typeof totalDuration = {
  ...totalDuration,
  of: ({ track }) => (track.durationMs === null ? 1 : 0),
};
