import { LinkedHashMap, MruSet } from '@sequenced/core';

/** A string until the server has given the row its number. */
export type Id = number | string;
export const STATUSES = ['open', 'doing', 'done'] as const;
export type Status = (typeof STATUSES)[number];
export type Issue = { id: Id; title: string; status: Status; teamId: number | null; revision?: number };
export type Comment = { id: Id; issueId: Id; text: string; revision?: number };

export const issues = new LinkedHashMap<Id, Issue>();
export const comments = new LinkedHashMap<Id, Comment>();
export const teams = new LinkedHashMap<number, { id: number; name: string }>();
export const problems = new MruSet<string>([], { capacity: 1 });
