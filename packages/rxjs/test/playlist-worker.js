import { parentPort } from 'node:worker_threads';
import { ArrayList, batch } from '@sequenced/core';
import { observeChanges } from '@sequenced/rxjs';

const playlist = new ArrayList([{ id: 3 }, { id: 1 }, { id: 2 }]);
observeChanges(playlist).subscribe((changeSet) => parentPort.postMessage(changeSet));

playlist.sort((a, b) => a.id - b.id);
batch(() => {
  playlist.add({ id: 4 });
  playlist.set(1, { id: 2, liked: true });
  playlist.removeFirst();
});
playlist.move(2, 0);
parentPort.postMessage('done');
