import { createContext, use } from 'react';
import type { AppState } from '../../open-app';

export const AppContext = createContext<AppState | undefined>(undefined);

export function useApp(): AppState {
  const app = use(AppContext);
  if (!app) throw new Error('useApp: there is no AppContext above this component');
  return app;
}
