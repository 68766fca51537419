import { useCallback } from 'react';

export type Subscribe = (notify: () => void) => () => void;

/** The bound `subscribe` of `source`. React subscribes anew whenever this changes, so only the source changes it. */
export function useSubscribe(source: { subscribe: Subscribe }): Subscribe {
  return useCallback((notify) => source.subscribe(notify), [source]);
}
