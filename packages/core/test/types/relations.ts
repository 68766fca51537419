// Compiled, never run, like contracts.ts.
import { expectTypeOf } from 'vitest';
import {
  ArrayList,
  aggregatedBy,
  comparing,
  flatMapped,
  grouped,
  joined,
  keyed,
  LinkedHashMap,
  type LiveView,
  mapped,
  optimistic,
  sorted,
} from '../../dist/index.js';

interface Issue {
  id: number;
  assignee: string | null;
  labels: string[];
}

const issues = new ArrayList<Issue>();
const users = new LinkedHashMap<string, { name: string }>();

const pairs = joined(issues, users, (issue) => issue.assignee);
expectTypeOf(pairs.getFirst()[1]).toEqualTypeOf<{ name: string } | undefined>();
const rows = joined(
  issues,
  users,
  (issue) => issue.assignee,
  (issue, user) => ({ ...issue, name: user?.name }),
);
expectTypeOf(rows.getFirst().name).toEqualTypeOf<string | undefined>();
// @ts-expect-error The map's keys are strings.
joined(issues, users, (issue) => issue.id);

sorted(
  rows,
  comparing((row) => row.name, { comparator: new Intl.Collator().compare }),
);
sorted(
  issues,
  comparing((issue: Issue) => issue.assignee).thenComparing((issue) => issue.id, { descending: true }),
);

const labels = flatMapped(issues, (issue) => issue.labels);
expectTypeOf(labels).toEqualTypeOf<LiveView<string>>();
expectTypeOf(
  aggregatedBy(labels, (label) => label, { empty: 0, of: () => 1, combine: (a, b) => a + b }).get(''),
).toEqualTypeOf<number | undefined>();
expectTypeOf(keyed(issues, (issue) => issue.id).get(1)).toEqualTypeOf<Issue | undefined>();
expectTypeOf(grouped(issues, (issue) => issue.assignee).group(null)).toEqualTypeOf<LiveView<Issue>>();
mapped(issues, (issue) => issue.id).setMapper((issue) => -issue.id);
Promise.resolve(1).then(optimistic(() => issues.clear()).confirm);
