import type { Order } from '../model/listing';

export const MAX_RECENT = 20;

/** The single values of the app. They live in a map, so that they are watched and saved like everything else. */
export interface Settings {
  query: string;
  order: Order | null;
  recentCapacity: number;
  /** How far Previous has walked into the history; 0 is the newest play. */
  stepsBack: number;
  positionMs: number;
  playing: boolean;
  theme: 'light' | 'dark' | null;
}

export type SettingKey = keyof Settings;
export type SettingValue = Settings[SettingKey];

export const defaultSettings: Settings = {
  query: '',
  order: null,
  recentCapacity: 5,
  stepsBack: 0,
  positionMs: 0,
  playing: false,
  theme: null,
};

/** Gives a value read from the map the type of its key. */
export function settingOrDefault<K extends SettingKey>(key: K, value: SettingValue | undefined): Settings[K] {
  return (value ?? defaultSettings[key]) as Settings[K];
}
