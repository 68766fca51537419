import { batch, filtered, grouped, LinkedHashMap, type Sequence, sliced, sorted } from '@sequenced/core';
import { BY, type Issue, isOpen, type SortKey } from '../issues/issues.js';
import { PAGE_SIZE } from '../tracks.js';
import type { OpenProjects, Screen, Table } from './engine.js';

export function mapOf<T extends { id: string }>(rows: readonly T[]): LinkedHashMap<string, T> {
  return new LinkedHashMap(rows.map((row) => [row.id, row]));
}

/** Reads a view now and after each change. */
export function observe<T>(view: Sequence<T>): Screen<T> & { stop(): void } {
  const stop = view.subscribe(() => {
    screen.page = view.toArray();
  });
  const screen = { page: view.toArray(), stop };
  return screen;
}

export function observePage<T>(view: Sequence<T>): Screen<T> & { stop(): void } {
  return observe(sliced(view, 0, PAGE_SIZE));
}

export function openTable(issues: readonly Issue[], key: SortKey): Table {
  const byId = mapOf(issues);
  const ordered = sorted(filtered(byId.sequencedValues(), isOpen), BY[key]);
  const edits: Omit<Table, 'page'> = {
    replace: ({ next }) => void byId.set(next.id, next),
    replaceAll: (all) =>
      batch(() => {
        for (const { next } of all) byId.set(next.id, next);
      }),
    sortBy: (next) => ordered.setComparator(BY[next]),
    refetch: (reply) =>
      void byId.reconcile(
        reply.map((issue) => [issue.id, issue]),
        { keepEqual: true },
      ),
  };
  return Object.assign(observePage(ordered), edits);
}

export const openFilters: OpenProjects = (issues, projects) => {
  const values = mapOf(issues).sequencedValues();
  return projects.map((project) => observe(filtered(values, (issue) => issue.project === project)));
};

export const openGroups: OpenProjects = (issues, projects) => {
  const groups = grouped(mapOf(issues).sequencedValues(), (issue) => issue.project);
  return projects.map((project) => observe(groups.get(project) as Sequence<Issue>));
};
