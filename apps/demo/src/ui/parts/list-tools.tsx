import { useSize } from '@sequenced/react';
import { ArrowDownUp, Download, ListX, Shuffle } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { download } from '../../browser/download';
import { exportFormats } from '../../files/write-playlist';
import { quote } from '../../model/format';
import type { TrackList } from '../../state/entries';
import { Button, IconButton } from './button';
import { Dialog } from './dialog';

interface Props {
  name: string;
  list: TrackList;
}

export function ListTools({ name, list }: Props): ReactNode {
  const size = useSize(list.rows);
  const [exporting, setExporting] = useState(false);
  const playlist = () => ({ name, tracks: list.rows.toArray().map(({ track }) => track) });
  return (
    <div className="tools">
      <IconButton icon={Shuffle} label="Shuffle" text="Shuffle" disabled={size < 2} onClick={list.shuffle} />
      <IconButton icon={ArrowDownUp} label="Flip the order" text="Flip" disabled={size < 2} onClick={list.flip} />
      <IconButton
        icon={Download}
        label="Export"
        text="Export"
        disabled={size === 0}
        onClick={() => setExporting(true)}
      />
      <IconButton icon={ListX} label="Clear" text="Clear" disabled={size === 0} onClick={list.clear} />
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
