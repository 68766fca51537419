import { useValue } from '@sequenced/react';
import type { Settings } from '../../state/settings';

export function useSetting<S, K extends keyof S>(settings: Settings<S>, key: K): S[K] {
  useValue(settings.map, key);
  return settings.get(key);
}
