import type { Node } from 'jsonc-parser';
import { quote } from '../model/format';
import { meaningOf } from './column-names';
import { type Columns, findColumns, type Row } from './columns';
import { lineCounter } from './decode';
import { findLists, parseDocument, properties, property } from './json-tree';
import { type Field, ImportError, type PlaylistFile } from './playlist-file';
import type { Sink } from './sink';
import { readTable } from './table';

/** Services write an artist as text, as `{ "name": … }`, or as a list of either. Anything else gives `undefined`. */
function cellOf(node: Node | undefined): string | number | undefined {
  if (!node || node.type === 'string' || node.type === 'number') return node?.value;
  if (node.type === 'null') return '';
  if (node.type !== 'array') return cellOf(property(node, /^(name|title|#text)$/i));
  const parts = (node.children ?? []).map(cellOf);
  return parts.includes(undefined) ? undefined : parts.join(', ');
}

/** An item may be the track itself, or hold it beside other facts, of which the artist and the album count. */
function propertiesOfTrack(item: Node): [key: string, value: Node][] {
  const held = property(item, /^(track|song)$/i);
  if (held?.type !== 'object' || !property(held, /name|title/i)) return properties(item);
  const own = properties(held);
  const beside = properties(item).filter(([key]) => /^(artists?|album)$/i.test(key));
  const hasOwn = (field?: Field) => own.some(([key, { type }]) => type !== 'null' && meaningOf(key)?.field === field);
  return [...own, ...beside.filter(([key]) => !hasOwn(meaningOf(key)?.field))];
}

/** Objects may differ in their keys and in the case of them, so the header grows as they appear. */
function createHeader(sink: Sink) {
  const names: string[] = [];
  const fields: (Field | undefined)[] = [];
  const indexes = new Map<string, number>();

  function indexOf(key: string): number {
    const known = indexes.get(key);
    if (known !== undefined) return known;
    const meaning = meaningOf(key);
    const identity = `\0${JSON.stringify(meaning ?? key)}`;
    const index = indexes.get(identity) ?? names.length;
    names[index] ??= key;
    fields[index] = meaning?.field;
    indexes.set(key, index).set(identity, index);
    return index;
  }

  /** The values of the keys that mean something, by column. `null` is no value. */
  function valuesOf(item: Node, line: number): Map<number, Node> {
    if (item.type !== 'object') throw new ImportError('A track must be an object such as { "title": "…" }.', line);
    const values = new Map<number, Node>();
    for (const [key, value] of propertiesOfTrack(item)) {
      if (value.type === 'null') continue;
      const index = indexOf(key);
      const field = fields[index];
      if (!field) continue;
      if (values.delete(index)) sink.omit(field, line, `The track has ${quote(key)} twice. Remove one.`);
      else values.set(index, value);
    }
    return values;
  }

  function cellsOf(values: Map<number, Node>, { of }: Columns, line: number): Row['cells'] {
    const cells: (string | number | undefined)[] = [];
    for (const [index, value] of values) {
      const [field, key] = [fields[index] as Field, quote(names[index])];
      const chosen = of[field] ?? [];
      if (chosen.some((column) => column.index === index)) {
        cells[index] = cellOf(value);
        if (cells[index] === undefined) sink.omit(field, line, `The value of ${key} is neither text nor a number.`);
      } else if (!chosen.some((column) => values.has(column.index)) && value.type !== 'boolean') {
        // A key that lost to a better one may hold anything, such as `"track": true` beside `"name"`.
        sink.omit(field, line, `This track has ${key} where others have ${quote(names[chosen[0].index])}. Use one.`);
      }
    }
    return cells;
  }

  return { names, valuesOf, cellsOf };
}

export function readJson(text: string, sink: Sink): Columns {
  const root = parseDocument(text);
  const lineAt = lineCounter(text);
  const lists = findLists(root);
  if (lists.length === 0) {
    throw new ImportError('Expected a list of tracks, or an object with a “tracks” list.', lineAt(root.offset));
  }

  const header = createHeader(sink);
  const items = lists.flatMap(({ name, items }) => {
    const list = lists.length > 1 ? sink.playlist(name) : undefined;
    return items.map((item) => {
      const line = lineAt(item.offset);
      sink.progress(item.offset / text.length / 2);
      return { values: header.valuesOf(item, line), line, list };
    });
  });
  const columns = findColumns(header.names, items[0]?.line, sink);
  const rows = items.map((item) => ({ ...item, cells: header.cellsOf(item.values, columns, item.line) }));
  readTable(columns, rows, sink, lists[0].name);
  return columns;
}

export function writeJson({ name, tracks }: PlaylistFile): string {
  return `${JSON.stringify({ name, tracks }, null, 2)}\n`;
}
