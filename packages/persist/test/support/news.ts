import { AsyncLocalStorage } from 'node:async_hooks';

// Stands in for the channel between tabs. A message waits in its tab's `news` while that is an array.

/** The tab whose code is running. */
export const running = new AsyncLocalStorage();

const listeners = new Set();

export function listen(topic, peer) {
  const listener = { topic, peer, tab: running.getStore() };
  listeners.add(listener);
  return () => listeners.delete(listener);
}

export function tell(topic, news, sender) {
  if (running.getStore()?.isDead) return;
  for (const { peer, tab, ...listener } of listeners) {
    if (listener.topic !== topic || peer === sender || tab?.isDead) continue;
    const deliver = () => running.run(tab, () => peer.onNews(news));
    if (tab?.news) tab.news.push(deliver);
    else deliver();
  }
}
