import { comparing, filtered, joined, sorted } from '@sequenced/core';
import { type Issue, issues, teams } from './store';

export type Row = Issue & { team: string | undefined };
export const COLUMNS = ['id', 'title', 'status', 'team'] as const;
export type Order = { column: (typeof COLUMNS)[number]; descending: boolean };

const rows = joined(
  issues.sequencedValues(),
  teams,
  (issue) => issue.teamId,
  (issue, team): Row => ({ ...issue, team: team?.name }),
);
export const matches = filtered(rows, () => true);
export const shown = sorted(
  matches,
  comparing((row) => row.id),
);

export function search(text: string) {
  const wanted = text.toLowerCase();
  matches.setPredicate((row) => `${row.title} ${row.team ?? ''}`.toLowerCase().includes(wanted));
}

export function sortBy({ column, descending }: Order) {
  shown.setComparator(comparing((row) => row[column], { descending }));
}
