import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { type GraphNode, titleOf } from '../graph.js';
import { PAGE_SIZE, type RowsPage, readPage, viewsAtStake } from '../rows.js';
import { count, textOf } from '../text.js';
import { Action } from './action.js';

function Table({ page: { columns, rows } }: { page: RowsPage }): JSX.Element {
  return (
    <table>
      <thead>
        <tr>
          {columns.map((name) => (
            <th scope="col">{name || '""'}</th>
          ))}
        </tr>
      </thead>
      <tbody>
        {rows.map((cells) => (
          <tr>
            {cells.map((cell) => (
              <td>{cell}</td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}

function statusOf({ start, rows, size, version, omittedFields }: RowsPage, node: GraphNode): string {
  return [
    size === 0 ? 'No rows.' : `${start} to ${start + rows.length - 1} of ${count(size, 'row')}.`,
    omittedFields > 0 ? ` ${count(omittedFields, 'field')} not shown.` : '',
    version === node.version ? '' : ' Changed since this read.',
  ].join('');
}

export function RowsPane({ node, refresh }: { node: GraphNode; refresh(): void }): JSX.Element {
  const [{ page, failure }, setOutcome] = useState<{ page?: RowsPage; failure?: string }>({});
  const read = (position: number) => (): void => {
    try {
      setOutcome({ page: readPage(node, position) });
    } catch (error) {
      setOutcome({ failure: textOf(error) });
    }
    refresh();
  };
  const start = page?.start ?? 0;
  const isLast = !page || start + PAGE_SIZE >= page.size;
  const atStake = viewsAtStake(node);
  return (
    <>
      <div class="tools">
        <b>{titleOf(node)}</b>
        <Action run={read(start)}>{page ? 'Read again' : 'Read rows'}</Action>
        {page && (
          <>
            <Action run={read(0)} isDisabled={start === 0}>
              First
            </Action>
            <Action run={read(start - PAGE_SIZE)} isDisabled={start === 0}>
              Previous
            </Action>
            <Action run={read(start + PAGE_SIZE)} isDisabled={isLast}>
              Next
            </Action>
            <Action run={read(Infinity)} isDisabled={isLast}>
              Last
            </Action>
          </>
        )}
        <span role="status" class="muted">
          {page && statusOf(page, node)}
        </span>
      </div>
      {atStake.length > 0 && (
        <p>
          <mark>Reading can make these views compute or sort further: {atStake.join(', ')}.</mark>
        </p>
      )}
      {failure && <p role="alert">Reading threw {failure}</p>}
      {page && page.size > 0 && <Table page={page} />}
    </>
  );
}
