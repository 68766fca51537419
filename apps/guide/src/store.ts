import { LinkedHashMap, MruSet } from '@sequenced/core';

export const STATUSES = ['open', 'doing', 'done'] as const;
export type Status = (typeof STATUSES)[number];
export type Issue = { id: number; title: string; status: Status; teamId: number | null };
export type Team = { id: number; name: string };

export const issues = new LinkedHashMap<number, Issue>();
export const teams = new LinkedHashMap<number, Team>();

/** The latest problem, until the user dismisses it. */
export const problems = new MruSet<string>([], { capacity: 1 });
export const report = (error: Error) => problems.add(error.message);
