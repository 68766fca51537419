import { Trash2 } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { quote } from '../../model/format';
import { useApp } from '../hooks/use-app';
import { Button, IconButton } from './button';
import { Dialog } from './dialog';

/** Deletes at once, since Undo is there. It asks first where that would keep edits from the others. */
export function DeletePlaylistButton({ id, name }: { id: string; name: string }): ReactNode {
  const { store } = useApp();
  const [isAsking, setAsking] = useState(false);
  const remove = (): void => store.deletePlaylist(id);
  return (
    <>
      <IconButton
        icon={Trash2}
        label="Delete playlist"
        onClick={() => (store.unsent.has(id) ? setAsking(true) : remove())}
      />
      {isAsking && (
        <Dialog title={`Delete ${quote(name)}?`} onClose={() => setAsking(false)}>
          <p className="hint share-hint">
            Some of your edits have not reached the server. If you delete the playlist now, the others will not get
            them.
          </p>
          <form method="dialog" className="formats">
            <Button type="submit" variant="primary">
              Keep it
            </Button>
            <Button onClick={remove}>Delete anyway</Button>
          </form>
        </Dialog>
      )}
    </>
  );
}
