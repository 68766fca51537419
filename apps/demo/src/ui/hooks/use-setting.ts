import { useValue } from '@sequenced/react';
import type { Settings } from '../../state/settings';
import { useApp } from './use-app';

export const useSetting: Settings['get'] = (key) => {
  const { settings } = useApp().store;
  useValue(settings.map, key);
  return settings.get(key);
};
