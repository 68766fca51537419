// A naive server, and the one rule, written without any code of the package.

export const NAMES = ['issues', 'comments'];

/** Puts `row` behind the row `after` in an array. Without that row, it stays, or goes last if it is new. */
function place(rows, row, after) {
  const from = rows.findIndex(({ id }) => id === row.id);
  if (after !== null && !rows.some(({ id }) => id === after)) {
    rows[from < 0 ? rows.length : from] = row;
    return;
  }
  if (from >= 0) rows.splice(from, 1);
  rows.splice(rows.findIndex(({ id }) => id === after) + 1, 0, row);
}

/** The rows with the changes on top, in order. */
export function withChanges(given, changes) {
  const rows = [...given];
  for (const { type, key, row, fields, after } of changes) {
    const at = rows.findIndex(({ id }) => id === key);
    if (type === 'insert') place(rows, row, after);
    else if (at < 0) continue;
    else if (type === 'delete') rows.splice(at, 1);
    else if (type === 'move') place(rows, rows[at], after);
    else rows[at] = { ...rows[at], ...fields };
  }
  return rows;
}

/** Issues are ordered, and comments refer to them. It gives out the keys, and applies each id once. */
export class ModelServer {
  state = { issues: [1, 2, 3, 4].map((id) => ({ id, a: 0, b: 0, revision: 0 })), comments: [] };
  /** Every row that it ever had, by key and revision. Keys are unique across the collections. */
  versions = new Map(this.state.issues.map((row) => [`${row.id} 0`, row]));
  everDeleted = new Set();
  /** The real key of each temporary one. */
  realKeys = new Map();
  /** By id, the mutation as JSON, and its update or its refusal. */
  results = new Map();
  onPush = (_push) => {};
  #revision = 0;
  #lastKey = 4;

  /** Gives `{ update, revision }` or `{ refusal }`. */
  handle(mutation, isRefused) {
    const text = JSON.stringify(mutation);
    if (!this.results.has(mutation.id)) {
      for (const [key] of text.matchAll(/tmp\d+/g)) {
        if (this.realKeys.has(key)) throw new Error(`${key} was sent after its rename: ${text}`);
      }
      if (!(mutation.changes.length || mutation.intent) || mutation.changes.some(({ key, after }) => key === after)) {
        throw new Error(`a mutation makes no sense: ${text}`);
      }
      const result = isRefused ? { refusal: 'by chance' } : this.#apply(mutation);
      this.results.set(mutation.id, { text, ...result });
      if (result.update) this.onPush({ id: mutation.id, update: result.update, state: this.state });
    }
    const result = this.results.get(mutation.id);
    if (result.text !== text) throw new Error(`one id stands for ${result.text} and for ${text}`);
    return result;
  }

  #apply({ changes }) {
    const revision = ++this.#revision;
    const state = { ...this.state };
    const fresh = changes.filter(({ type, key }) => type === 'insert' && typeof key === 'string');
    const keys = new Map(fresh.map(({ key }) => [key, ++this.#lastKey]));
    const real = (key) => keys.get(key) ?? key;
    const moved = [];
    for (const change of changes) {
      const { collection, type, row, fields } = change;
      const [key, after] = [real(change.key), real(change.after)];
      const has = (id) => state[collection].some((one) => one.id === id);
      if (type === 'insert' ? has(key) : !has(key)) return { refusal: `cannot ${type} ${key}` };
      const stored = { ...row, id: key, revision, ...(row?.issueId && { issueId: real(row.issueId) }) };
      if (type === 'insert' && typeof stored.issueId === 'string') return { refusal: 'no such issue' };
      state[collection] = withChanges(state[collection], [
        { type, key, after, row: stored, fields: { ...fields, revision } },
      ]);
      if (after === undefined) continue;
      const at = state.issues.findIndex(({ id }) => id === key);
      moved.push([key, state.issues[at - 1]?.id ?? null]);
    }
    const update = {};
    for (const name of new Set(changes.map(({ collection }) => collection))) {
      const own = changes.filter(({ collection }) => collection === name);
      const byKey = new Map(state[name].map((row) => [row.id, row]));
      update[name] = {
        renamed: own.filter((change) => fresh.includes(change)).map(({ key }) => [key, real(key)]),
        rows: own.filter(({ row }) => row).map(({ key }) => byKey.get(real(key))),
        removed: own.filter(({ type }) => type === 'delete').map(({ key }) => key),
        moved: name === 'issues' ? moved : [],
      };
      for (const row of update[name].rows) this.versions.set(`${row.id} ${revision}`, row);
      for (const key of update[name].removed) this.everDeleted.add(key);
    }
    for (const [from, to] of keys) this.realKeys.set(from, to);
    this.state = state;
    return { update, revision };
  }
}
