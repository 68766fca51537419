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
/** The provider takes 30 seconds of silence for a dead socket. */
const HEARTBEAT_MS = 12_000;

export function isEmpty(document: Doc): boolean {
  return encodeStateVector(document).length <= 1;
}

/** Keeps a document in step with the server's until the returned function is called, and tries again when it fails. */
export function connect(server: Server, link: string, document: Doc, onStatus: (status: Status) => void): () => void {
  let retryMs = FIRST_RETRY_MS;
  let stop: () => void;

  // A new provider for each attempt, because its own retries cannot be stopped once they are scheduled.
  function attempt(): void {
    const socket = new HocuspocusProviderWebsocket({ url: server.url, WebSocketPolyfill: server.WebSocket });
    const provider = new HocuspocusProvider({
      websocketProvider: socket,
      name: link,
      document,
      token: (): Intent => (isEmpty(document) ? 'join' : 'offer'),
      awareness: null,
      forceSyncInterval: HEARTBEAT_MS,
      onSynced() {
        retryMs = FIRST_RETRY_MS;
        onStatus('connected');
      },
      onClose: ({ event }) => retry((Object.keys(REFUSALS) as Refusal[]).find((key) => REFUSALS[key] === event.code)),
    });
    provider.attach();
    stop = () => {
      provider.destroy();
      socket.destroy();
    };
  }

  function retry(refusal?: Refusal): void {
    stop();
    onStatus(refusal ?? 'offline');
    const timer = refusal === 'tooLarge' ? undefined : setTimeout(attempt, retryMs);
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
