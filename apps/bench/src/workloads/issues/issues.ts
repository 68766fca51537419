import type { Comparator } from '@sequenced/core';
import { pick, scramble } from '../../random.js';
import { range } from '../numbers.js';
import { PAGE_SIZE } from '../tracks.js';

/** A row of an issue tracker. Half are open. No two share a rank or a due date, and ids rise in source order. */
export interface Issue {
  id: string;
  rank: number;
  due: number;
  open: boolean;
  /** One of five, so an order by it is nearly all ties. */
  status: number;
  title: string;
  /** The title in lower case, to search in. */
  text: string;
  /** Ten issues share a project, and about a hundred a user. */
  project: string;
  user: string;
}

export type SortKey = 'rank' | 'due' | 'status' | 'title';
export type Predicate = (issue: Issue) => boolean;

/** The path from an edit to a window is long, and V8 is slow to optimise it. */
export const VIEW_WARM_UP_MS = 700;

export const collate = new Intl.Collator('en').compare;
export const isOpen: Predicate = (issue) => issue.open;

export function matching(query: string): Predicate {
  return (issue) => issue.text.includes(query);
}

/** For stable sorts, which leave ties in source order. */
export const BY: Record<SortKey, Comparator<Issue>> = {
  rank: (a, b) => a.rank - b.rank,
  due: (a, b) => a.due - b.due,
  status: (a, b) => a.status - b.status,
  title: (a, b) => collate(a.title, b.title),
};

const byId: Comparator<Issue> = (a, b) => (a.id < b.id ? -1 : a.id > b.id ? 1 : 0);

/** The same orders without ties, for structures that find a row by comparing. */
export const STRICTLY_BY: Record<SortKey, Comparator<Issue>> = {
  ...BY,
  status: (a, b) => a.status - b.status || byId(a, b),
  title: (a, b) => collate(a.title, b.title) || byId(a, b),
};

/** A copy as a server sends it: new objects, and flat strings. */
export function overTheWire<T>(value: T): T {
  return JSON.parse(JSON.stringify(value));
}

const syllable = (seed: number): string => 'bcdfghklmnprstvz'[pick(seed, 16)] + 'aeiouaeioué'[pick(~seed, 11)];

export const WORDS = range(2000).map((word) => syllable(3 * word) + syllable(3 * word + 1) + syllable(3 * word + 2));

/** Three words, and a capital on every other title, so that a collator has work to do. */
export function makeTitle(seed: number): string {
  const word = (place: number): string => WORDS[pick(3 * seed + place, WORDS.length)];
  const text = `${word(0)} ${word(1)} ${word(2)}`;
  return seed % 2 ? text[0].toUpperCase() + text.slice(1) : text;
}

export const projectCount = (size: number): number => Math.ceil(size / 10);
export const userCount = (size: number): number => Math.ceil(size / 100);

function makeIssue(index: number, size: number): Issue {
  const rank = scramble(~index);
  const title = makeTitle(index);
  return {
    id: `i${String(index).padStart(7, '0')}-${(rank >>> 2).toString(36)}`,
    rank,
    due: scramble(rank),
    open: pick(rank + 1, 2) === 0,
    status: pick(rank + 2, 5),
    title,
    text: title.toLowerCase(),
    project: `p${index % projectCount(size)}`,
    user: `u${pick(rank + 3, userCount(size))}`,
  };
}

/** By a literal, so that every row has one shape and one size. A spread would cost as much as some edits do. */
export function copyOf({ id, rank, due, open, status, title, text, project, user }: Issue): Issue {
  return { id, rank, due, open, status, title, text, project, user };
}

const made = new Map<number, Issue[]>();

/** A new array of the same rows each time. Nothing may change a row. */
export function makeIssues(size: number): Issue[] {
  const issues = made.get(size) ?? overTheWire(range(size).map((index) => makeIssue(index, size))).map(copyOf);
  made.set(size, issues);
  return issues.slice();
}

export function pageOf(issues: readonly Issue[], predicate = isOpen, comparator = BY.rank): Issue[] {
  return issues.filter(predicate).sort(comparator).slice(0, PAGE_SIZE);
}
