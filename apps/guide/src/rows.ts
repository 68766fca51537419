import { comparing, filtered, joined, sorted } from '@sequenced/core';
import { type Issue, issues, teams } from './store';

export type Row = Issue & { number: number | 'New'; team?: string };
export const COLUMNS = ['number', 'title', 'status', 'team'] as const;
export type Column = (typeof COLUMNS)[number];

const rows = joined(
  issues.sequencedValues(),
  teams,
  (issue) => issue.teamId,
  (issue, team): Row => ({ ...issue, number: typeof issue.id === 'number' ? issue.id : 'New', team: team?.name }),
);

export const by = (column: Column, descending = column === 'number') =>
  comparing((row: Row) => (column === 'number' && row.number === 'New' ? Infinity : row[column]), { descending });

const matches = filtered(rows, () => true);
export const shown = sorted(matches, by('number'));

export const search = (text: string) =>
  matches.setPredicate((row) => `${row.title} ${row.team ?? ''}`.toLowerCase().includes(text.toLowerCase()));
