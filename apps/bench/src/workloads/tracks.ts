import { scramble } from '../random.js';
import { range } from './numbers.js';

/** Half are liked and, independently, half are local. No two share a rank or a date, so no order has ties. */
export interface Track {
  id: number;
  rank: number;
  date: number;
  liked: boolean;
  local: boolean;
}

export const PAGE_SIZE = 50;

export const isLiked = (track: Track): boolean => track.liked;
export const isLocal = (track: Track): boolean => track.local;
export const byRank = (a: Track, b: Track): number => a.rank - b.rank;
export const byDate = (a: Track, b: Track): number => a.date - b.date;

export function makeTrack(id: number, serial: number): Track {
  const rank = scramble(~serial);
  const date = scramble(rank);
  return { id, rank, date, liked: (date & 1) === 0, local: (date & 2) === 0 };
}

export function makeTracks(size: number): Track[] {
  return range(size).map((id) => makeTrack(id, id));
}

export function firstPage(tracks: readonly Track[], predicate = isLiked, comparator = byRank): Track[] {
  return tracks.filter(predicate).sort(comparator).slice(0, PAGE_SIZE);
}

/** Leaves out the fields that a library adds to its rows. */
export function describePage(page: readonly { id: unknown; rank: number }[]): string[] {
  return page.map(({ id, rank }) => `${id}: ${rank}`);
}
