// Stands in for the reader's own store: the collections and helpers that the examples of docs/server.md share.

import { LinkedHashMap } from '@sequenced/core';
import { Refusal } from '@sequenced/sync';

export type Issue = { id: number | string; title: string; votes?: number; revision?: number };
export type Comment = { id: number | string; issueId: number | string; text: string };

export const issues = new LinkedHashMap<Issue['id'], Issue>([[7, { id: 7, title: 'Old' }]]);
export const comments = new LinkedHashMap<Comment['id'], Comment>();

export const toasts: string[] = [];
export const toast = (text: string): void => void toasts.push(text);

export async function request(
  method: string,
  path: string,
  body?: unknown,
  options?: { idempotencyKey?: string; signal: AbortSignal },
) {
  const response = await fetch(path, { method, body: JSON.stringify(body), signal: options?.signal });
  if (response.status === 422) throw new Refusal(await response.text());
  if (!response.ok) throw new Error(response.statusText);
  return response.status === 204 ? undefined : response.json();
}
