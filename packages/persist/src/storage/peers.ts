/** What a writer tells the others: a reason to look at the storage, or the time of a `clear` that found no room there. */
export type News = 'saved' | 'removed' | 'journal' | { readonly key: string; readonly cleared: number };

export interface Peer {
  onNews(news: News): void;
}

const CHANNEL = 'sequenced';
/** A server may persist one key for every request, each in a storage of its own. Older peers merge when they save. */
const MAX_PEERS = 16;

/** Weak, because a server may never dispose what it persists. */
const peers = new Map<string, Set<WeakRef<Peer>>>();
let channel: BroadcastChannel | undefined;

function tellPage(topic: string, news: News, sender?: Peer): void {
  const listening = peers.get(topic);
  for (const reference of [...(listening ?? [])]) {
    const peer = reference.deref();
    if (!peer) listening?.delete(reference);
    else if (peer !== sender) peer.onNews(news);
  }
}

function openChannel(): BroadcastChannel | undefined {
  try {
    const opened = new BroadcastChannel(CHANNEL);
    opened.onmessage = ({ data }) => tellPage(data?.topic, data?.news);
    // An open channel would keep Node running.
    (opened as { unref?(): void }).unref?.();
    return opened;
  } catch {
    // Without one, a tab catches up when it saves or becomes visible.
    return undefined;
  }
}

/** Lets `peer` hear the others of `topic`, in this page and in other tabs. Returns the function that stops it. */
export function listen(topic: string, peer: Peer): () => void {
  channel ??= openChannel();
  const reference = typeof WeakRef === 'function' ? new WeakRef(peer) : ({ deref: () => peer } as WeakRef<Peer>);
  peers.set(topic, new Set([...(peers.get(topic) ?? []), reference].slice(-MAX_PEERS)));
  return () => {
    peers.get(topic)?.delete(reference);
    if (peers.get(topic)?.size === 0) peers.delete(topic);
    if (peers.size > 0) return;
    channel?.close();
    channel = undefined;
  };
}

export function tell(topic: string, news: News, sender: Peer): void {
  tellPage(topic, news, sender);
  const open = channel ?? openChannel();
  open?.postMessage({ topic, news });
  if (open !== channel) open?.close();
}
