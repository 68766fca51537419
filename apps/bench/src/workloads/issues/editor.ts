import { pick, scramble } from '../../random.js';
import { range } from '../numbers.js';
import { copyOf, type Issue, makeIssues, makeTitle, overTheWire, type SortKey } from './issues.js';

export interface Edit {
  next: Issue;
  previous: Issue;
}

const TITLE_COUNT = 8192;

/** A prime that divides no size, so that a run of edits meets each row at most once. */
const STRIDE = 7919;

/** Makes the same edits for every contender and for the model, and keeps the rows as they then are. */
export class Editor {
  readonly issues: Issue[];
  readonly #titles: string[];
  #serial: number;

  constructor(
    size: number,
    readonly key: SortKey = 'rank',
  ) {
    this.issues = makeIssues(size);
    this.#titles = key === 'title' ? overTheWire(range(TITLE_COUNT).map(makeTitle)) : [];
    this.#serial = size;
  }

  /** Gives a row, by default a random one, a new value of the sort key, and opens or closes it at random. */
  edit(index = pick(this.#serial, this.issues.length)): Edit {
    const previous = this.issues[index];
    const next = copyOf(previous);
    const random = scramble(~this.#serial++);
    if (this.key === 'title') next.title = this.#titles[pick(random, TITLE_COUNT)];
    else if (this.key === 'status') next.status = pick(random, 5);
    else next.rank = random;
    next.open = (random & 1) === 0;
    this.issues[index] = next;
    return { next, previous };
  }

  /** Edits `count` different rows, or all if there are fewer. */
  editMany(count: number): Edit[] {
    const size = this.issues.length;
    const first = pick(this.#serial, size);
    return range(Math.min(count, size)).map((offset) => this.edit((first + offset * STRIDE) % size));
  }
}

/** What a user writes where a library cannot reconcile. The reply must hold the same ids; `known` is brought up to date. */
export function editsIn(reply: readonly Issue[], known: Map<string, Issue>): Edit[] {
  const edits: Edit[] = [];
  for (const next of reply) {
    const previous = known.get(next.id) as Issue;
    if (sameIssue(previous, next)) continue;
    known.set(next.id, next);
    edits.push({ next, previous });
  }
  return edits;
}

function sameIssue(a: Issue, b: Issue): boolean {
  return (
    a.rank === b.rank &&
    a.due === b.due &&
    a.open === b.open &&
    a.status === b.status &&
    a.title === b.title &&
    a.text === b.text &&
    a.project === b.project &&
    a.user === b.user
  );
}

export function indexById(issues: readonly Issue[]): Map<string, Issue> {
  const byId = new Map<string, Issue>();
  for (const issue of issues) byId.set(issue.id, issue);
  return byId;
}
