import { isPlainObject, readLocal, removeLocal, writeLocal } from '@sequenced/core/internal';
import { newId } from '../outbox/id.js';
import { idOf } from '../outbox/outbox.js';
import { demand } from '../rows/checks.js';
import { fromJson, toJson } from './json.js';
import type { JournalRecord } from './layout.js';
import { epochOf, type Tab } from './tab.js';

/** Says whether the record is in `localStorage` now. */
function writeAsText(record: JournalRecord): boolean {
  try {
    return writeLocal(record.name, JSON.stringify(toJson(record)));
  } catch {
    return false;
  }
}

/**
 * A page that closes loses its unfinished transactions, even one that it has asked to commit. So it leaves what is unsaved
 * in `localStorage`, which is written at once, and the next exchange of any tab takes that over.
 */
export class Journal {
  /** Begins the name of each record. The quotes keep a database from reading one whose name begins with its own. */
  readonly prefix: string;
  readonly #written = new Set<unknown>();

  constructor(database: string) {
    this.prefix = `sequenced-sync:${JSON.stringify(database)}:`;
  }

  /** Writes what is unsaved and not written yet. Gives the records that `localStorage` did not take. */
  write(tab: Tab): JournalRecord[] {
    const { client, unsaved, progress } = tab;
    const left: JournalRecord[] = [];
    const add = (subject: unknown, content: Omit<JournalRecord, 'name'>): void => {
      if (this.#written.has(subject)) return;
      this.#written.add(subject);
      const record = { name: `${this.prefix}${unsaved.nextTime()}:${newId()}`, epoch: epochOf(tab), ...content };
      if (!writeAsText(record)) left.push(record);
    };
    const { clears, entries, decisions } = unsaved.uncommitted();
    for (const clear of [...clears].reverse()) add(clear, { clear });
    // An outcome matters only to a mutation that another tab may know.
    const shared = new Set<unknown>(entries.filter((entry) => entry.isShared).map(idOf));
    for (const { outcome } of decisions) if (shared.has(outcome.id)) add(outcome, { outcome });
    for (const entry of entries) {
      if (!client.outbox.has(entry) || progress.positionOf(entry)) continue;
      entry.isShared = true;
      entry.mergeKey = undefined;
      add(entry, { mutation: entry.sent ?? entry.status.mutation });
    }
    return left;
  }

  /** The records of all tabs, oldest first, with those `inDatabase`. A damaged one is reported, and has only its name. */
  read(inDatabase: JournalRecord[], report: (cause: unknown) => void): JournalRecord[] {
    const records = [...readLocal(this.prefix)].map(([name, text]): JournalRecord => {
      try {
        const record = fromJson(JSON.parse(text));
        demand(isPlainObject(record), 'a record of the journal is no object');
        return { ...record, name };
      } catch (cause) {
        report(cause);
        return { name };
      }
    });
    return [...inDatabase, ...records].sort((a, b) => (a.name < b.name ? -1 : 1));
  }

  /** For records whose content the database has now. */
  remove(records: JournalRecord[]): void {
    for (const { name } of records) removeLocal(name);
    this.#written.clear();
  }
}
