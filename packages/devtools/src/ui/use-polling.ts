import { useLayoutEffect, useReducer } from 'preact/hooks';
import type { Watcher } from '../watcher.js';

const INTERVAL = 250;
/** A graph that is costly to read is read less often, so that polling takes at most a twentieth of the time. */
const REST_FACTOR = 20;

/** Reads the graph and renders, again and again. The function that it gives does so now, for a user's action. */
export function usePolling(watcher: Watcher): () => void {
  const [, render] = useReducer<number, void>((renders) => renders + 1, 0);
  const refresh = (): void => {
    watcher.poll();
    render();
  };
  useLayoutEffect(() => {
    let timer: ReturnType<typeof setTimeout>;
    const tick = (): void => {
      const start = performance.now();
      if (!document.hidden) refresh();
      timer = setTimeout(tick, Math.max(INTERVAL, REST_FACTOR * (performance.now() - start)));
    };
    tick();
    return () => clearTimeout(timer);
  }, [watcher]);
  return refresh;
}
