import { type ItemEdit, type State, statesOf } from '../tracking/item.js';
import { joinEdits } from '../tracking/rebase.js';
import { LogEntry } from './log-entry.js';

interface Part {
  readonly edit: ItemEdit;
  readonly earlier: Part | undefined;
}

function isFinal(edit: ItemEdit): boolean {
  return !(edit instanceof LogEntry) || edit.isFinal;
}

/** Several edits of one item in one undo step. They are joined anew on each read, until no revert can change them. */
export class JoinedEdit implements ItemEdit {
  constructor(
    private readonly isMap: boolean,
    private readonly latest: Part,
    /** How many more parts may come before the final ones are joined for good. */
    private readonly room: number,
  ) {}

  static of(isMap: boolean, earlier: ItemEdit, later: ItemEdit): JoinedEdit {
    if (!(earlier instanceof JoinedEdit)) return JoinedEdit.from(isMap, [earlier, later]);
    if (earlier.room > 0) return new JoinedEdit(isMap, { edit: later, earlier: earlier.latest }, earlier.room - 1);
    return JoinedEdit.from(isMap, [...earlier.parts(), later]);
  }

  private static from(isMap: boolean, edits: ItemEdit[]): JoinedEdit {
    let latest: Part = { edit: edits[0], earlier: undefined };
    let room = 1;
    for (const edit of edits.slice(1)) {
      if (!latest.earlier && isFinal(latest.edit) && isFinal(edit)) {
        latest = { edit: joinEdits(isMap, latest.edit, edit), earlier: undefined };
      } else {
        latest = { edit, earlier: latest };
        room++;
      }
    }
    return new JoinedEdit(isMap, latest, room);
  }

  get before(): State {
    return this.parts().reduce((joined, edit) => joinEdits(this.isMap, joined, edit)).before;
  }

  get after(): State {
    const parts = this.parts();
    return parts[parts.length - 1].after;
  }

  allStates(): State[] {
    return this.parts().flatMap(statesOf);
  }

  /** Oldest first, without the reverted ones unless all are. */
  private parts(): ItemEdit[] {
    const parts: ItemEdit[] = [];
    for (let part: Part | undefined = this.latest; part; part = part.earlier) {
      if ((part.edit as LogEntry).status !== 'reverted') parts.push(part.edit);
    }
    return parts.length > 0 ? parts.reverse() : [this.latest.edit];
  }
}
