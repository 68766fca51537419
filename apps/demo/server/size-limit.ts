import { IncomingMessage, MessageType } from '@hocuspocus/server';
import { messageYjsSyncStep1 } from 'y-protocols/sync';
import { applyUpdate, Doc, encodeStateAsUpdate, snapshot, snapshotContainsUpdate } from 'yjs';

/** A deletion of two bytes can split two runs of items, and each new run takes up to 26 bytes. */
const MAX_GROWTH_PER_BYTE = 32;

/** The update that a message of Hocuspocus carries, if it has one. */
export function updateIn(bytes: Uint8Array): Uint8Array | undefined {
  const message = new IncomingMessage(bytes);
  message.readVarString();
  const isSync = [MessageType.Sync, MessageType.SyncReply].includes(message.readVarUint());
  return isSync && message.readVarUint() !== messageYjsSyncStep1 ? message.readVarUint8Array() : undefined;
}

function sizeAfter(updates: readonly Uint8Array[]): number {
  const copy = new Doc();
  for (const update of updates) applyUpdate(copy, update);
  return encodeStateAsUpdate(copy).length;
}

/**
 * Gives a test of whether a document, as it would be stored after an update, is within `maxBytes` or no larger than
 * before. Apply an update that passes before you test the next. Near the limit a test costs a copy of the document.
 */
export function createSizeLimit(maxBytes: number): (document: Doc, update: Uint8Array) => boolean {
  /** Never less than the true size, which costs too much to take for each message. */
  const bounds = new WeakMap<Doc, number>();

  return (document, update) => {
    // Updates that wait for an earlier one may be let in by this one, and its length says nothing of them.
    const { pendingStructs, pendingDs } = document.store;
    const growth = pendingStructs || pendingDs ? Infinity : MAX_GROWTH_PER_BYTE * update.length;
    let bound = (bounds.get(document) ?? Infinity) + growth;
    if (bound > maxBytes) {
      if (snapshotContainsUpdate(snapshot(document), update)) return true;
      const stored = encodeStateAsUpdate(document);
      bound = stored.length + growth <= maxBytes ? stored.length + growth : sizeAfter([stored, update]);
      if (bound > Math.max(maxBytes, stored.length)) return false;
    }
    bounds.set(document, bound);
    return true;
  };
}
