import { rekey } from '@sequenced/core';
import type { Key } from '../api/maps.js';
import type { Outbox } from '../outbox/outbox.js';
import type { Edit } from '../rows/entry.js';
import { changeWithKeys, type Resolve, rowWithKeys } from '../rows/renames.js';
import type { Row } from '../rows/row.js';
import type { Tables } from '../rows/tables.js';
import type { Load } from './notes.js';
import type { Parts } from './parse.js';
import { ServerWriter } from './server-writer.js';

export function resolverOf(parts: Parts): Resolve {
  const renames = new Map(parts.map(([name, { renamed }]) => [name, new Map(renamed)]));
  return (name, key) => renames.get(name)?.get(key) ?? key;
}

/** Gives one row its real key, on the server's side and in the map. Says whether the server had the temporary one. */
function renameRow(writer: ServerWriter, from: Key, to: Key, resolve: Resolve): boolean {
  const { table } = writer;
  const { map, order } = table;
  const [old, real] = [table.invalidate(from), table.invalidate(to)];
  const { server } = old;
  if (real.server || table.removals.has(to)) {
    // The echo of the insert came under the real key.
    const insert = old.nextToEcho();
    if (insert?.change.type === 'insert') insert.echoedRow = true;
    if (real.server) order?.invalidate(to);
  } else if (server) {
    order?.place(to, from);
    writer.write(to, rowWithKeys(table, server, resolve));
  }
  if (server) writer.write(from, undefined);
  real.index ??= old.index;
  table.aliases.add(from, to);
  const shown = map.peek(from);
  rekey(map, from, to, shown && rowWithKeys(table, shown, resolve));
  return !!server;
}

/** Applies the renames of an update to rows, references and waiting mutations. Says whether any concerned this tab. */
export function applyRenames(tables: Tables, outbox: Outbox, loads: readonly Load[], parts: Parts): boolean {
  if (!parts.some(([, { renamed }]) => renamed?.length)) return false;
  const resolve = resolverOf(parts);
  const edits = new Set<Edit>();
  const onServer = new Set<string>();
  for (const [name, { renamed = [] }] of parts) {
    const table = tables.of(name);
    for (const [from, to] of renamed) {
      // An echo repeats the rename, by which time a new row may have the temporary key.
      if (from === to || (table.aliases.firstOf(to) === from && table.aliases.realOf(from) !== to)) continue;
      const users = outbox.editsWith(table, from);
      if (users.length === 0 && !table.serverRow(from)) continue;
      for (const edit of users) edits.add(edit);
      if (renameRow(new ServerWriter(table, loads, true), from, to, resolve)) onServer.add(name);
    }
  }
  outbox.rewrite(edits, (change) => changeWithKeys(tables.of(change.collection), change, resolve));
  // Only a row that the server had can be referred to by the server's other rows, which takes a pass over them.
  for (const table of tables.values()) {
    if (!Object.values(table.settings.references ?? {}).some((name) => onServer.has(name))) continue;
    const referring: [Key, Row][] = [];
    table.forEachServerRow((row, key) => referring.push([key, rowWithKeys(table, row, resolve)]));
    for (const [key, row] of referring) table.write(key, row);
  }
  return edits.size + onServer.size > 0;
}
