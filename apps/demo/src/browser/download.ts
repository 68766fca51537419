import type { PlaylistFile } from '../files/playlist-file';
import type { ExportFormat } from '../files/write-playlist';

export function download(playlist: PlaylistFile, { write, extension, mediaType }: ExportFormat): void {
  const link = document.createElement('a');
  link.href = URL.createObjectURL(new Blob([write(playlist)], { type: `${mediaType};charset=utf-8` }));
  link.download = `${playlist.name}.${extension}`;
  link.click();
  // Some browsers read the address only after the click has returned.
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}
