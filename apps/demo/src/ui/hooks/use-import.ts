import { useCallback } from 'react';
import { importFiles } from '../../browser/import-files';
import { useApp } from './use-app';
import { navigate } from './use-route';

/** Imports files, and then shows the new playlist. */
export function useImport(): (files: readonly File[]) => Promise<void> {
  const app = useApp();
  return useCallback(
    async (files) => {
      const id = await importFiles(files, app);
      if (id !== undefined) navigate(`playlists/${id}`);
    },
    [app],
  );
}
