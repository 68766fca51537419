import { isPlainObject } from '@sequenced/core/internal';
import type { Header } from '../format/header.js';
import { isWhole } from '../json/values.js';
import { type Entry, isEntry, isTexts } from './entries.js';
import { type Head, receiptOf } from './layout.js';

/** A save that may not have reached the database. */
export interface JournalStep {
  readonly number: number;
  readonly entry: Entry;
  /** Chunks of the items that it removes or replaces. */
  readonly gone: readonly string[];
}

/** What a journal holds of one writer and key. */
export interface Part extends Header {
  readonly key: string;
  readonly writer: string;
  /** A later `clear` voids the part. */
  readonly cleared: number;
  /** What the first step applies to: the number of a log entry, chunks of items, or `null` if that is not known. */
  readonly base: number | readonly string[] | null;
  /** Higher than that of every part whose unstored steps the writer had taken in. The first releases write none. */
  readonly depth?: number;
  readonly steps: readonly JournalStep[];
}

function isStep(value: unknown): value is JournalStep {
  return isPlainObject(value) && isWhole(value.number) && isEntry(value.entry) && isTexts(value.gone);
}

export function isPart(value: unknown): value is Part {
  if (!isPlainObject(value)) return false;
  const { key, writer, version, kind, cleared, base, depth = 0, steps } = value;
  const isNamed = typeof key === 'string' && typeof writer === 'string' && (kind === 'collection' || kind === 'map');
  const hasBase = base === null || isWhole(base) || isTexts(base);
  return isNamed && hasBase && [version, cleared, depth].every(isWhole) && Array.isArray(steps) && steps.every(isStep);
}

/** The steps that the database lacks. */
export function pendingSteps(part: Part, head: Head | undefined): readonly JournalStep[] {
  if (head && part.cleared < head.cleared) return [];
  return part.steps.filter(({ number }) => number > receiptOf(head, part.writer));
}

export function nameOf({ writer, steps }: Part): string {
  return `${writer} ${steps.at(-1)?.number}`;
}
