import { batch, LinkedHashMap, LinkedHashSet } from '@sequenced/core';
import { shape } from '@sequenced/persist';
import { Doc } from 'yjs';
import { formatNumber } from '../model/format';
import { type Saving, updatesKey } from '../saving/keep-saved';
import { text } from '../state/records';
import type { Store } from '../state/store';
import { bindPlaylist } from './bind-playlist';
import { connect, isEmpty, isFromServer, type Server, type Status } from './connection';
import { newLinkId } from './protocol';
import { mirrorUpdates } from './updates';

/** Such a playlist takes about 1.4 MB, which leaves the document room for edits. */
export const MAX_SHARED_TRACKS = 5000;

interface Share {
  readonly document: Doc;
  /** Resolves when this browser's copy, if it has one, is in the playlist. */
  readonly loaded: Promise<unknown>;
  /** Resolves once the document has contents and is bound, to the function that tells its name. */
  readonly bound: Promise<() => string>;
  disconnect?: () => void;
}

export type Sharing = Awaited<ReturnType<typeof startSharing>>;

/** A Yjs document for each playlist that has a link, saved in this browser and connected while the playlist exists. */
export async function startSharing(store: Store, saving: Saving, server: Server, onError: (error: unknown) => void) {
  const { playlists, links, unsent } = store;
  const shares = new Map<string, Share>();
  /** By the playlist's id. */
  const statuses = new LinkedHashMap<string, Status>();

  function open(id: string, isNew = false): Share {
    const document = new Doc();
    const updates = new LinkedHashSet<string>();
    mirrorUpdates(document, updates);
    // What arrives through `updates` was noted by the tab that made it.
    document.on('update', (_, origin) => origin === updates || isFromServer(origin) || unsent.add(id));
    const bindNow = () => bindPlaylist(store, id, document, onError);
    // An empty document of someone else's must wait, or this side's contents would go into it.
    const bound = isNew
      ? Promise.resolve(bindNow())
      : new Promise((resolve) => document.once('update', resolve)).then(bindNow);
    const saved = saving.keepForPlaylist(updatesKey(id), updates, shape.list(text));
    const loaded = saved.ready.then(async () => isEmpty(document) || (await bound));
    const share = { document, loaded, bound };
    shares.set(id, share);
    return share;
  }

  function setConnected(id: string, link: string, wanted: boolean): Share {
    const share = shares.get(id) ?? open(id);
    const onStatus = (status: Status): void => {
      statuses.put(id, status);
      // An earlier edit's confirmation may have passed for that of the refused one.
      if (status === 'tooLarge') unsent.add(id);
    };
    if (wanted) share.disconnect ??= connect(server, link, share.document, onStatus, () => unsent.delete(id));
    else {
      share.disconnect?.();
      share.disconnect = undefined;
    }
    return share;
  }

  /** Gives the playlist a link, if it has none. */
  function share(id: string): void {
    if (links.has(id)) return;
    if (store.listOf(id).entries.size > MAX_SHARED_TRACKS) {
      throw new RangeError(`A playlist of more than ${formatNumber(MAX_SHARED_TRACKS)} tracks cannot be shared.`);
    }
    open(id, true);
    links.put(id, newLinkId());
  }

  /** Adds the playlist behind a link as soon as it arrives, and calls `onJoined`. The result gives up waiting. */
  function join(link: string, onJoined: (id: string) => void): () => void {
    // A new playlist has its link for an id, so two tabs that open the link make one playlist.
    const id = [...playlists.keys()].find((known) => links.peek(known) === link) ?? link;
    let isWaiting = true;
    void setConnected(id, link, true).bound.then((sharedName) => {
      if (!isWaiting) return;
      const add = (): void => {
        links.put(id, link);
        playlists.put(id, sharedName());
      };
      batch(add, { external: true });
      onJoined(id);
    });
    return () => {
      isWaiting = false;
      setConnected(id, link, playlists.has(id));
    };
  }

  const watching = store.touchedPlaylists.subscribe((id) => {
    const link = links.peek(id);
    if (link) setConnected(id, link, playlists.has(id));
  });
  await Promise.all([...shares.values()].map(({ loaded }) => loaded));

  function stop(): void {
    watching.unsubscribe();
    for (const { disconnect } of shares.values()) disconnect?.();
  }

  return { statuses, share, join, stop };
}
