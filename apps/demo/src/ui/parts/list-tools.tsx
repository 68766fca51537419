import type { Sequence } from '@sequenced/core';
import { useSize } from '@sequenced/react';
import { ArrowDownUp, Download, ListX, Shuffle } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { download } from '../../browser/download';
import { exportFormats } from '../../files/write-playlist';
import { quote } from '../../model/format';
import type { Entry, ListEditor } from '../../state/entries';
import { Button, IconButton } from './button';
import { Dialog } from './dialog';

interface Props {
  name: string;
  entries: Sequence<Entry>;
  editor: ListEditor;
}

export function ListTools({ name, entries, editor }: Props): ReactNode {
  const size = useSize(entries);
  const [exporting, setExporting] = useState(false);
  const playlist = () => ({ name, tracks: entries.toArray().map(({ track }) => track) });
  return (
    <div className="tools">
      <IconButton icon={Shuffle} label="Shuffle" text="Shuffle" disabled={size < 2} onClick={editor.shuffle} />
      <IconButton icon={ArrowDownUp} label="Flip the order" text="Flip" disabled={size < 2} onClick={editor.flip} />
      <IconButton
        icon={Download}
        label="Export"
        text="Export"
        disabled={size === 0}
        onClick={() => setExporting(true)}
      />
      <IconButton icon={ListX} label="Clear" text="Clear" disabled={size === 0} onClick={editor.clear} />
      {exporting && (
        <Dialog title={`Export ${quote(name)}`} onClose={() => setExporting(false)}>
          <form method="dialog" className="formats">
            {exportFormats.map((format) => (
              <Button key={format.label} type="submit" icon={Download} onClick={() => download(playlist(), format)}>
                {format.label}
              </Button>
            ))}
          </form>
        </Dialog>
      )}
    </div>
  );
}
