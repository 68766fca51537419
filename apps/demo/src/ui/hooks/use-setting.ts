import { useValue } from '@sequenced/react';
import { type SettingKey, type Settings, settingOrDefault } from '../../state/settings';
import { useApp } from './use-app';

export function useSetting<K extends SettingKey>(key: K): Settings[K] {
  return settingOrDefault(key, useValue(useApp().store.settings, key));
}
