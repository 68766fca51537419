import { type Edit, editsIn, indexById } from '../issues/editor.js';
import { type Issue, makeIssues, type SortKey } from '../issues/issues.js';
import { PAGE_SIZE } from '../tracks.js';
import type { OpenProjects, OpenSearch, OpenTable, Screen, Table } from './engine.js';

// Imported by a computed name: Zero is not there when this is type-checked and bundled.
const ENGINE = new URL('zero/dist/engine.js', import.meta.url.replace(/dist\/(baseline\/)?[^/]*$/, ''));
const { ArrayView, buildPipeline, consume, makeSourceChangeAdd, makeSourceChangeEdit, MemorySource, MemoryStorage } =
  await import(ENGINE.href);

interface Source {
  push(change: unknown): unknown;
  /** The same rows in O(1), without the indexes that queries have built. */
  fork(): Source;
}

interface Query {
  flush(): void;
  close(): void;
}

type Condition = [column: keyof Issue, operator: '=' | 'LIKE', value: unknown];

const COLUMNS = Object.fromEntries(Object.entries(makeIssues(1)[0]).map(([name, v]) => [name, { type: typeof v }]));
const same = (input: unknown): unknown => input;

function sourceOf(issues: readonly Issue[]): Source {
  const source = new MemorySource('issues', COLUMNS, ['id']);
  for (const issue of issues) consume(source.push(makeSourceChangeAdd(issue)));
  return source;
}

/** Shows the matching rows on `screen`: the first page by `key`, or without one all of them by id. */
function query(source: Source, screen: Screen, [name, op, value]: Condition, key?: SortKey): Query {
  const ast = {
    table: 'issues',
    where: { type: 'simple', left: { type: 'column', name }, op, right: { type: 'literal', value } },
    orderBy: (key ? [key, 'id'] : ['id']).map((column) => [column, 'asc']),
    limit: key && PAGE_SIZE,
  };
  const delegate = {
    getSource: () => source,
    createStorage: () => new MemoryStorage(),
    decorateInput: same,
    decorateSourceInput: same,
    decorateFilterInput: same,
    addEdge() {},
  };
  const input = buildPipeline(ast, delegate, 'query');
  const view = new ArrayView(input, { singular: false, relationships: {} }, true, () => {});
  view.addListener((page: Issue[]) => {
    screen.page = page;
  });
  return { flush: () => view.flush(), close: () => input.destroy() };
}

export const openTable: OpenTable = (issues, key) => {
  let source = sourceOf(issues);
  let known: Map<string, Issue> | undefined;
  const push = ({ next, previous }: Edit): void => consume(source.push(makeSourceChangeEdit(next, previous)));
  const table: Table = {
    page: [],
    replace(edit) {
      push(edit);
      open.flush();
    },
    replaceAll(edits) {
      for (const edit of edits) push(edit);
      open.flush();
    },
    sortBy(next) {
      open.close();
      source = source.fork();
      open = query(source, table, ['open', '=', true], next);
    },
    refetch(reply) {
      known ??= indexById(issues);
      table.replaceAll(editsIn(reply, known));
    },
  };
  let open = query(source, table, ['open', '=', true], key);
  return table;
};

export const openSearch: OpenSearch = (issues) => {
  const source = sourceOf(issues);
  let open: Query | undefined;
  const search = {
    page: [],
    type(text: string) {
      open?.close();
      open = query(source, search, ['text', 'LIKE', `%${text}%`], 'rank');
    },
  };
  return search;
};

export const openProjects: OpenProjects = (issues, projects) => {
  const source = sourceOf(issues);
  return projects.map((project) => {
    const screen = { page: [] };
    return Object.assign(screen, query(source, screen, ['project', '=', project]));
  });
};
