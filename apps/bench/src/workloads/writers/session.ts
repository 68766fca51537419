import { batch, createHistory, filtered, type History, type LinkedHashMap, optimistic, sorted } from '@sequenced/core';
import type { Screen } from '../engines/engine.js';
import { observePage } from '../engines/sequenced.js';
import { BY, copyOf, type Issue, isOpen } from '../issues/issues.js';

export const STEPS = 100;
export const PENDING = 10;

export type Issues = LinkedHashMap<string, Issue>;

const EXTERNAL = { external: true };

export function retitled(issue: Issue, title: string): Issue {
  const next = copyOf(issue);
  next.title = title;
  return next;
}

export function receive(byId: Issues, issue: Issue): void {
  batch(() => byId.set(issue.id, issue), EXTERNAL);
}

export function observeOpen(byId: Issues): Screen {
  return observePage(sorted(filtered(byId.sequencedValues(), isOpen), BY.rank));
}

/** Leaves a new title pending on each of the first rows. */
export function leavePending(byId: Issues, issues: readonly Issue[]): void {
  for (const issue of issues.slice(0, PENDING)) optimistic(() => void byId.set(issue.id, retitled(issue, 'Pending')));
}

/** Gives the map a user at work: a full history of edits and moves all over it, and then the pending edits. */
export function startSession(byId: Issues, issues: readonly Issue[]): History {
  const history = createHistory([byId], { limit: STEPS + PENDING });
  for (let step = 0; step < STEPS; step++) {
    const place = PENDING + Math.floor((step * (issues.length - PENDING - 1)) / STEPS);
    if (step % 4) byId.set(issues[place].id, retitled(issues[place], 'Edited'));
    else byId.move(place, place + 1);
  }
  leavePending(byId, issues);
  return history;
}

export function countTitled(issues: Iterable<Issue>, title: string): number {
  return [...issues].filter((issue) => issue.title === title).length;
}
