import { Upload } from 'lucide-react';
import { type ChangeEvent, type ReactNode, useRef } from 'react';
import { MAX_MEGABYTES } from '../../files/playlist-file';
import { useImport } from '../hooks/use-import';
import { Button } from '../parts/button';

/** With those that are refused, because the refusal says what to export instead. */
const EXTENSIONS = '.m3u,.m3u8,.csv,.tsv,.txt,.log,.json,.xspf,.pls,.xml,.nml';

export function ImportCard(): ReactNode {
  const picker = useRef<HTMLInputElement>(null);
  const importFiles = useImport();

  function onChange({ target }: ChangeEvent<HTMLInputElement>): void {
    void importFiles([...(target.files ?? [])]);
    // Otherwise picking the same file again, after fixing it, would be no change.
    target.value = '';
  }

  return (
    <div className="import-card">
      <strong>Bring your own playlist</strong>
      <p className="hint">
        Drop an M3U, CSV or JSON file of up to {MAX_MEGABYTES}&nbsp;MB. It is read in this browser.
      </p>
      <Button icon={Upload} onClick={() => picker.current?.click()}>
        Import
      </Button>
      <input ref={picker} type="file" accept={EXTENSIONS} multiple hidden onChange={onChange} />
    </div>
  );
}
