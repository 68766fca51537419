import { dropTargetForExternal } from '@atlaskit/pragmatic-drag-and-drop/adapter/drop-target-for-external';
import { containsFiles } from '@atlaskit/pragmatic-drag-and-drop/utils/contains-files';
import { getFiles } from '@atlaskit/pragmatic-drag-and-drop/utils/get-files';
import { Upload } from 'lucide-react';
import { type ReactNode, useEffect, useState } from 'react';
import { useImport } from '../hooks/use-import';
import { EmptyState } from '../parts/empty-state';

/** The whole page takes dropped files. */
export function DropZone(): ReactNode {
  const [over, setOver] = useState(false);
  const importFiles = useImport();

  useEffect(
    () =>
      dropTargetForExternal({
        element: document.body,
        canDrop: containsFiles,
        onDragEnter: () => setOver(true),
        onDragLeave: () => setOver(false),
        onDrop({ source }) {
          setOver(false);
          void importFiles(getFiles({ source }));
        },
      }),
    [importFiles],
  );

  if (!over) return null;
  return (
    <div className="drop-zone">
      <EmptyState icon={Upload} title="Drop to import">
        Each M3U, CSV or JSON file becomes a playlist.
      </EmptyState>
    </div>
  );
}
