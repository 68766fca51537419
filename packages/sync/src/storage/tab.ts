import type { Client } from '../client.js';
import type { AnyMutation } from '../rows/entry.js';
import type { RowName } from '../rows/row.js';
import type { Sender } from '../sender.js';
import type { State } from './layout.js';
import type { Progress } from './progress.js';
import type { Unsaved } from './unsaved.js';

/** What reading and writing the database work on. */
export interface Tab {
  readonly client: Client;
  readonly sender: Sender;
  readonly unsaved: Unsaved;
  readonly progress: Progress;
  /** Until the first read, the rows that a disposed connection left with unanswered edits. */
  readonly recalled: RowName[];
}

/** Names the time since the latest `clear`. A tab that has neither cleared nor read a `state` does not know it. */
export function epochOf({ unsaved, progress }: Tab, state: State | undefined = progress.state): string | undefined {
  return unsaved.clears[0] ?? state?.clears[0] ?? state?.id;
}

/** A value that cannot be cloned makes its request throw at once. That is reported, and the rest is stored. */
export function ifCloneable<R>({ client }: Tab, request: () => R, mutation?: AnyMutation): R | undefined {
  try {
    return request();
  } catch (cause) {
    if ((cause as Error).name !== 'DataCloneError') throw cause;
    // Not in the middle of the requests, since `onError` may edit.
    Promise.resolve().then(() => client.write('connect', () => client.report('storage-failed', cause, mutation)));
    return undefined;
  }
}
