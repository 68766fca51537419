import { type ReadonlySignal, type Signal, signal } from '@preact/signals-core';
import type { Sequence } from '@sequenced/core';
import { openDatabase } from './browser/database';
import { takeTurn } from './browser/turn';
import { messageOf } from './model/format';
import type { Listing } from './model/listing';
import { createChangeLog, type LoggedSet } from './state/change-log';
import type { Notice } from './state/notice';
import { createPlayer, type Player } from './state/player';
import { keepSaved } from './state/saving';
import { addStarterContent } from './state/starter';
import { createStore, type Store } from './state/store';
import { createStream, type Stream } from './state/stream';

export interface AppState {
  readonly store: Store;
  readonly player: Player;
  readonly stream: Stream;
  readonly changeLog: Sequence<LoggedSet>;
  readonly notice: Signal<Notice | undefined>;
  /** Whether a newer tab has taken over. */
  readonly openElsewhere: ReadonlySignal<boolean>;
}

export async function openApp(samples: readonly Listing[]): Promise<AppState> {
  const notice = signal<Notice>();
  const reporter = (title: string) => (error: unknown) => {
    notice.value = { kind: 'error', title, details: [messageOf(error), 'Export the playlists that you want to keep.'] };
    return undefined;
  };

  const turn = await takeTurn();
  const store = createStore(samples);
  const cannotSave = reporter('This browser is not saving your changes');
  const database = await openDatabase(cannotSave).catch(cannotSave);
  if (!database || database.wasEmpty) addStarterContent(store);
  const stopSaving =
    database && (await keepSaved(store, database, reporter('There is a problem with your saved data')));
  // After `keepSaved`, whose own listeners start the last writes.
  addEventListener('beforeunload', (event) => {
    if (database?.isAtRisk()) event.preventDefault();
  });

  const player = createPlayer(store);
  const stream = createStream(store.samples);
  const openElsewhere = signal(false);
  void turn.wanted.then(async () => {
    player.stopClock();
    stream.running.value = false;
    stopSaving?.();
    openElsewhere.value = true;
    await database?.settled();
    turn.end();
  });

  return { store, player, stream, changeLog: createChangeLog(store), notice, openElsewhere };
}
