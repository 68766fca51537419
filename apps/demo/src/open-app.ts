import type { ReadonlySignal } from '@preact/signals-core';
import { LinkedHashMap } from '@sequenced/core';
import { indexedDbStorage, type PersistError } from '@sequenced/persist';
import { messageOf } from './model/format';
import type { Listing } from './model/listing';
import { keepSaved } from './saving/keep-saved';
import { tidy } from './saving/tidy';
import { version1Storage } from './saving/version-1';
import { upgradeVersion2 } from './saving/version-2';
import type { Server } from './sharing/connection';
import { startSharing } from './sharing/sharing';
import type { Notice } from './state/notice';
import { createPlayer } from './state/player';
import { addStarterContent } from './state/starter';
import { createStore } from './state/store';
import { createStream } from './state/stream';

export interface Surroundings {
  readonly samples: readonly Listing[];
  readonly server: Server;
  /** Whether no other tab is open. */
  readonly isAlone: boolean;
  readonly hasClock?: ReadonlySignal<boolean>;
  readonly database?: string;
}

export type AppState = Awaited<ReturnType<typeof openApp>>;

export async function openApp({ samples, server, isAlone, hasClock, database = 'sequenced-playlists' }: Surroundings) {
  /** By topic. A notice replaces only the last of its own topic, so none hides an error. */
  const notices = new LinkedHashMap<string, Notice>();

  function onSavingError(error: PersistError): void {
    const isBlocked = error.code === 'read-failed' || error.code === 'write-failed';
    const title = isBlocked ? 'This browser is not saving your changes' : 'There is a problem with your saved data';
    notices.put(title, {
      kind: 'error',
      title,
      details: [error.message, 'Export the playlists that you want to keep.'],
    });
  }

  function onSharingError(error: unknown): void {
    notices.put('sharing', {
      kind: 'warning',
      title: 'Part of a shared playlist was left out',
      details: [messageOf(error)],
    });
  }

  const store = createStore(samples);
  const saving = await keepSaved(store, indexedDbStorage(database, { moveFrom: version1Storage() }), onSavingError);
  const sharing = await startSharing(store, saving, server, onSharingError);
  upgradeVersion2(store);
  const isFirstVisit = !store.settings.get('hasVisited') && store.playlists.size === 0;
  if (isFirstVisit) addStarterContent(store);
  store.settings.set({ hasVisited: true });
  store.history.clear();
  // The next tab loads what this leaves. A failure has reached `onSavingError`.
  if (isAlone)
    await tidy(store, saving)
      .then(saving.flush)
      .catch(() => {});

  const player = createPlayer(store, hasClock);
  const stream = createStream(store.samples);
  return { store, saving, sharing, player, stream, notices };
}
