// Users' values as short text. No getter is called and no view is read, so showing a value changes nothing.

import { isSequence } from '@sequenced/core';
import { describeNode } from '@sequenced/core/internal';

const MAX_LENGTH = 120;
const MAX_MEMBERS = 6;
const MAX_DEPTH = 2;

/** Stands for the value of an accessor property. */
const GETTER = Symbol();

export const count = (amount: number, noun: string): string =>
  `${amount.toLocaleString('en')} ${noun}${amount === 1 ? '' : 's'}`;

const shorten = (text: string): string => (text.length > MAX_LENGTH ? `${text.slice(0, MAX_LENGTH)}…` : text);

/** Whether a value is shown by its fields. Dates, arrays, collections and the like are not. */
export function isRecord(value: unknown): value is object {
  return Object.prototype.toString.call(value) === '[object Object]' && !isSequence(value);
}

/** An own field's value. */
export function fieldOf(record: object, name: string): unknown {
  const property = Object.getOwnPropertyDescriptor(record, name);
  return property?.get ? GETTER : property?.value;
}

function members<T>(all: Iterable<T>, depth: number, show: (member: T) => string): string {
  const shown: string[] = [];
  for (const member of all) {
    if (depth >= MAX_DEPTH || shown.length === MAX_MEMBERS) return [...shown, '…'].join(', ');
    shown.push(show(member));
  }
  return shown.join(', ');
}

function format(value: unknown, depth: number): string {
  const inner = (member: unknown): string => format(member, depth + 1);
  if (value === GETTER) return '(getter)';
  if (typeof value === 'string') return JSON.stringify(shorten(value));
  if (typeof value === 'bigint') return `${value}n`;
  if (typeof value === 'function') return 'function';
  if (typeof value !== 'object' || value === null) return Object.is(value, -0) ? '-0' : String(value);
  if (isSequence(value)) {
    const { kind, size } = describeNode(value, 0);
    return `${kind}(${size})`;
  }
  if (Array.isArray(value)) return `[${members(value, depth, inner)}]`;
  if (value instanceof Date) return value.toJSON() ?? 'Invalid Date';
  if (value instanceof Error || value instanceof RegExp) return shorten(String(value));
  if (value instanceof Set) return `Set {${members(value, depth, inner)}}`;
  if (value instanceof Map) return `Map {${members(value, depth, (entry) => entry.map(inner).join(' => '))}}`;
  const type = Object.prototype.toString.call(value).slice('[object '.length, -1);
  if (ArrayBuffer.isView(value) || value instanceof ArrayBuffer) return `${type}(${count(value.byteLength, 'byte')})`;
  if (!isRecord(value)) return type;
  return `{${members(Object.keys(value), depth, (name) => `${shorten(name)}: ${inner(fieldOf(value, name))}`)}}`;
}

/** One line of bounded length for any value, even a cyclic one or a revoked proxy. */
export function textOf(value: unknown): string {
  try {
    return format(value, 0);
  } catch {
    return '(unreadable)';
  }
}

/** `name: old → new` for each top-level field that differs, or for the values as wholes. */
export function differences(previous: unknown, next: unknown): string {
  if (!isRecord(previous) || !isRecord(next)) return `${textOf(previous)} → ${textOf(next)}`;
  const names = [...new Set([...Object.keys(previous), ...Object.keys(next)])].filter(
    (name) =>
      !Object.is(fieldOf(previous, name), fieldOf(next, name)) ||
      Object.hasOwn(previous, name) !== Object.hasOwn(next, name),
  );
  if (names.length === 0) return 'another object with the same fields';
  const shown = (record: object, name: string): string =>
    Object.hasOwn(record, name) ? textOf(fieldOf(record, name)) : '(absent)';
  return members(names, 0, (name) => `${shorten(name)}: ${shown(previous, name)} → ${shown(next, name)}`);
}
