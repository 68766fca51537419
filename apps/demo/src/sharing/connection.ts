import { HocuspocusProvider, HocuspocusProviderWebsocket } from '@hocuspocus/provider';
import { type Doc, encodeStateVector } from 'yjs';
import { type Intent, REFUSALS, type Refusal } from './protocol';

export type Status = 'connecting' | 'connected' | 'offline' | Refusal;

export interface Server {
  readonly url: string;
  /** For where there is no global one. */
  readonly WebSocket?: unknown;
}

const FIRST_RETRY_MS = 500;
const LAST_RETRY_MS = 8000;
/** The server answers every message, so a silent one is noticed within the sum of these two. */
const HEARTBEAT_MS = 12_000;
const FIRST_TIMEOUT_MS = 15_000;
/** A large playlist on a slow line is silent too. So the timeout doubles until an exchange succeeds. */
const LAST_TIMEOUT_MS = 240_000;

export function isFromServer(origin: unknown): boolean {
  return origin instanceof HocuspocusProvider;
}

export function isEmpty(document: Doc): boolean {
  return encodeStateVector(document).length <= 1;
}

/**
 * Keeps a document in step with the server's until the returned function is called, and tries again when it fails.
 * `onConfirmed` hears each time that the server has all that the document holds.
 */
export function connect(
  server: Server,
  link: string,
  document: Doc,
  onStatus: (status: Status) => void,
  onConfirmed?: () => void,
): () => void {
  let retryMs = FIRST_RETRY_MS;
  let timeoutMs = FIRST_TIMEOUT_MS;
  let timeout: ReturnType<typeof setTimeout> | undefined;
  let stop: () => void;

  // The provider's own check closes the socket and then waits for the silent server to agree.
  function awaitAnswer(): void {
    timeout ??= setTimeout(() => {
      timeoutMs = Math.min(2 * timeoutMs, LAST_TIMEOUT_MS);
      retry();
    }, timeoutMs);
  }

  function stopWaiting(): void {
    clearTimeout(timeout);
    timeout = undefined;
  }

  // A new provider for each attempt, because its own retries cannot be stopped once they are scheduled.
  function attempt(): void {
    const socket = new HocuspocusProviderWebsocket({
      url: server.url,
      WebSocketPolyfill: server.WebSocket,
      messageReconnectTimeout: 2 * LAST_TIMEOUT_MS,
    });
    const provider = new HocuspocusProvider({
      websocketProvider: socket,
      name: link,
      document,
      token: (): Intent => (isEmpty(document) ? 'join' : 'offer'),
      awareness: null,
      forceSyncInterval: HEARTBEAT_MS,
      onOutgoingMessage: awaitAnswer,
      onMessage: stopWaiting,
      // Not `onSynced`, which comes before the server has this side's copy.
      onUnsyncedChanges({ number }) {
        if (number > 0) return;
        retryMs = FIRST_RETRY_MS;
        timeoutMs = FIRST_TIMEOUT_MS;
        onConfirmed?.();
        onStatus('connected');
      },
      onClose: ({ event }) => retry((Object.keys(REFUSALS) as Refusal[]).find((key) => REFUSALS[key] === event.code)),
    });
    provider.attach();
    awaitAnswer();
    stop = () => {
      provider.destroy();
      socket.destroy();
      stopWaiting();
    };
  }

  function retry(refusal?: Refusal): void {
    stop();
    onStatus(refusal ?? 'offline');
    if (refusal === 'tooLarge') {
      // Only an edit, such as an undo, can make the document fit.
      const onEdit = (): void => retry();
      document.on('update', onEdit);
      stop = () => document.off('update', onEdit);
      return;
    }
    const timer = setTimeout(attempt, retryMs);
    retryMs = Math.min(2 * retryMs, LAST_RETRY_MS);
    stop = () => clearTimeout(timer);
  }

  /** A socket is slow to notice that its network has gone. */
  function onNetworkChange(): void {
    retryMs = FIRST_RETRY_MS;
    retry();
  }

  const listening = new AbortController();
  for (const type of ['online', 'offline'])
    globalThis.addEventListener?.(type, onNetworkChange, { signal: listening.signal });
  onStatus('connecting');
  attempt();
  return () => {
    listening.abort();
    stop();
  };
}
