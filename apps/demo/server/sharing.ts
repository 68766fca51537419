import type { IncomingMessage } from 'node:http';
import { setTimeout as delay } from 'node:timers/promises';
import { Hocuspocus } from '@hocuspocus/server';
import type { WebSocket } from 'ws';
import { applyUpdate, type Doc, encodeStateAsUpdate } from 'yjs';
import { messageOf } from '../src/model/format';
import { type Intent, isLinkId, REFUSALS, type Refusal } from '../src/sharing/protocol';
import { openDocuments } from './documents';
import { createSizeLimit, updateIn } from './size-limit';

/** Hocuspocus keeps whatever a socket sends before it has opened a document. */
const OPENING_MS = 10_000;

export interface SharingLimits {
  readonly documents: number;
  /** For a document as it is stored. */
  readonly bytes: number;
}

interface Visitor {
  readonly socket: WebSocket;
  readonly opening: NodeJS.Timeout;
}

function refuse({ socket }: Visitor, refusal: Refusal): never {
  socket.close(REFUSALS[refusal], refusal);
  // Hocuspocus stops at a rejected hook, and logs only what has a message.
  throw { reason: refusal };
}

/** Hocuspocus, with its documents in `folder`. It relays and stores updates, and never looks into them. */
export function createSharing(folder: string, limits: SharingLimits) {
  const files = openDocuments(folder);
  /** Admitted, but not on disk yet. */
  const unsaved = new Set<string>();
  const fits = createSizeLimit(limits.bytes);

  async function store(id: string, document: Doc): Promise<void> {
    try {
      await files.write(id, encodeStateAsUpdate(document));
      unsaved.delete(id);
    } catch (error) {
      console.error(`A shared playlist was not saved. Its browsers will send it again. ${messageOf(error)}`);
    }
  }

  const hocuspocus = new Hocuspocus({
    debounce: 500,
    maxDebounce: 2000,
    async onAuthenticate({ documentName: id, token, context }) {
      if (!isLinkId(id)) refuse(context, 'invalid');
      if (unsaved.has(id) || files.has(id)) return;
      if (token !== ('offer' satisfies Intent)) refuse(context, 'unknown');
      if (files.count() + unsaved.size >= limits.documents) refuse(context, 'full');
      unsaved.add(id);
    },
    async onLoadDocument({ documentName: id, document, context }) {
      try {
        if (files.has(id)) applyUpdate(document, await files.read(id));
      } catch (error) {
        console.error(`The file of a shared playlist cannot be read, and is left as it is. ${messageOf(error)}`);
        document.destroy();
        refuse(context, 'unreadable');
      }
    },
    connected: async ({ context }) => clearTimeout((context as Visitor).opening),
    async beforeHandleMessage({ document, update: message, connection, context }) {
      const update = updateIn(message);
      if (!update || connection.readOnly) return;
      // Applied here, because Hocuspocus may ask about several messages before it applies the first.
      if (fits(document, update)) return applyUpdate(document, update, connection);
      // This drops the update. So would an error, but Hocuspocus logs that with the document's id.
      connection.readOnly = true;
      (context as Visitor).socket.close(REFUSALS.tooLarge);
    },
    onStoreDocument: ({ documentName, document }) => store(documentName, document),
    afterUnloadDocument: async ({ documentName }) => unsaved.delete(documentName),
  });

  return {
    welcome(socket: WebSocket, request: IncomingMessage): void {
      const opening = setTimeout(() => socket.terminate(), OPENING_MS);
      socket.on('close', () => clearTimeout(opening));
      // `ws` has closed the socket with the fitting code. Without a listener, the error would end the process.
      socket.on('error', () => {});
      hocuspocus.handleConnection(socket, request, { socket, opening } satisfies Visitor);
    },
    /** Hocuspocus stores and unloads a document when its last socket closes. This waits for that. */
    async drained(): Promise<void> {
      while (hocuspocus.getDocumentsCount() > 0) await delay(20);
    },
  };
}
