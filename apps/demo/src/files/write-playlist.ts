import { writeCsv } from './csv';
import { writeJson } from './json';
import { writeM3u } from './m3u';
import type { PlaylistFile } from './playlist-file';

export interface ExportFormat {
  readonly label: string;
  readonly extension: string;
  readonly mediaType: string;
  write(playlist: PlaylistFile): string;
}

export const exportFormats: readonly ExportFormat[] = [
  { label: 'M3U8', extension: 'm3u8', mediaType: 'audio/x-mpegurl', write: writeM3u },
  { label: 'CSV', extension: 'csv', mediaType: 'text/csv', write: writeCsv },
  { label: 'JSON', extension: 'json', mediaType: 'application/json', write: writeJson },
];
