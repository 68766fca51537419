import { joined, sorted } from '@sequenced/core';
import { timeOnceIfSlow } from '../../meters.js';
import { pick } from '../../random.js';
import { contendersOn, OURS, type Workload } from '../../workload.js';
import type { Load, Screen } from '../engines/engine.js';
import { ONE_PASS, topOf } from '../engines/recomputed.js';
import { mapOf, observePage } from '../engines/sequenced.js';
import { range } from '../numbers.js';
import { PAGE_SIZE } from '../tracks.js';
import { Editor } from './editor.js';
import { collate, type Issue, makeTitle, overTheWire, userCount, VIEW_WARM_UP_MS } from './issues.js';

interface User {
  id: string;
  name: string;
}

type Line = Pick<Issue, 'id' | 'rank'> & Pick<User, 'name'>;

/** The first page of all issues, by the name of their user. */
interface Join extends Screen<Line> {
  putIssue(issue: Issue): void | Promise<void>;
  putUser(user: User): void | Promise<void>;
}

type OpenJoin = (issues: readonly Issue[], users: readonly User[]) => Join | Promise<Join>;

const lineOf = ({ id, rank }: Issue, user?: User): Line => ({ id, rank, name: user?.name ?? '' });
const byName = (a: Line, b: Line): number => collate(a.name, b.name);

const JOINS: Record<string, Load<OpenJoin>> = {
  [OURS]: () => (issues, users) => {
    const issuesById = mapOf(issues);
    const usersById = mapOf(users);
    const lines = joined(issuesById.sequencedValues(), usersById, (issue) => issue.user, lineOf);
    return Object.assign(observePage(sorted(lines, byName)), {
      putIssue: (issue: Issue) => void issuesById.set(issue.id, issue),
      putUser: (user: User) => void usersById.set(user.id, user),
    });
  },
  async 'TanStack DB'() {
    const { db, observeQuery, synced } = await import('../engines/tanstack.js');
    return async (issueRows, userRows) => {
      const issues = synced(issueRows);
      const users = synced(userRows);
      issues.collection.createIndex((issue) => issue.user, { indexType: db.BTreeIndex });
      users.collection.createIndex((user) => user.id, { indexType: db.BTreeIndex });
      users.collection.createIndex((user) => user.name, { indexType: db.BTreeIndex });
      const screen = await observeQuery<Line>((query) =>
        query
          .from({ issue: issues.collection })
          .innerJoin({ user: users.collection }, ({ issue, user }) => db.eq(issue.user, user.id))
          .orderBy(({ user }) => user.name)
          .orderBy(({ issue }) => issue.id)
          .limit(PAGE_SIZE)
          .select(({ issue, user }) => ({ id: issue.id, rank: issue.rank, name: user.name })),
      );
      return Object.assign(screen, { putIssue: issues.write, putUser: users.write });
    };
  },
  [ONE_PASS]: () => (initial, users) => {
    const issues = initial.slice();
    const usersById = new Map(users.map((user) => [user.id, user]));
    const show = (): void => {
      const lines = issues.map((issue) => lineOf(issue, usersById.get(issue.user)));
      join.page = topOf(lines, () => true, byName);
    };
    const join: Join = {
      page: [],
      putIssue(issue) {
        issues[issues.findIndex(({ id }) => id === issue.id)] = issue;
        show();
      },
      putUser(user) {
        usersById.set(user.id, user);
        show();
      },
    };
    show();
    return join;
  },
};

/** Both sides of the join, and the edits to them. */
class Tracker {
  readonly editor: Editor;
  readonly users: User[];

  constructor(size: number) {
    this.editor = new Editor(size);
    this.users = overTheWire(range(userCount(size)).map((index) => ({ id: `u${index}`, name: makeTitle(index) })));
  }

  rename(step: number): User {
    const index = pick(step, this.users.length);
    this.users[index] = { id: this.users[index].id, name: makeTitle(this.users.length + step) };
    return this.users[index];
  }

  page(): Line[] {
    const lines = this.editor.issues.map((issue) => lineOf(issue, this.users[Number(issue.user.slice(1))]));
    return lines.sort(byName).slice(0, PAGE_SIZE);
  }
}

const describe = (page: readonly Line[]): string[] => page.map(({ id, rank, name }) => `${id}: ${rank}, ${name}`);

function editing<T>(next: (tracker: Tracker, step: number) => T, put: (join: Join, row: T) => void | Promise<void>) {
  const workload: Workload = {
    contenders: contendersOn(JOINS, (load) => async (size) => {
      const tracker = new Tracker(size);
      const join = await (await load())(tracker.editor.issues, tracker.users);
      return { step: (step) => put(join, next(tracker, step)), result: () => describe(join.page) };
    }),
    expected(size, steps) {
      const tracker = new Tracker(size);
      for (let step = 0; step < steps; step++) next(tracker, step);
      return describe(tracker.page());
    },
    warmUpMs: VIEW_WARM_UP_MS,
  };
  return workload;
}

/** Replaces a random issue. It keeps its user, and so its place. */
export const joinEdit: Workload = editing(
  (tracker) => tracker.editor.edit().next,
  (join, issue) => join.putIssue(issue),
);

/** Renames a random user, which moves about a hundred rows. */
export const joinRename: Workload = editing(
  (tracker, step) => tracker.rename(step),
  (join, user) => join.putUser(user),
);

/** From two arrays to the observed first page. */
export const joinLoad: Workload = {
  contenders: contendersOn(JOINS, (load) => async (size) => {
    const open = await load();
    const { editor, users } = new Tracker(size);
    let page: readonly Line[] = [];
    return {
      async step() {
        ({ page } = await open(editor.issues, users));
      },
      result: () => describe(page),
    };
  }),
  expected: (size) => describe(new Tracker(size).page()),
  warmUpMs: VIEW_WARM_UP_MS,
  meter: timeOnceIfSlow,
};
