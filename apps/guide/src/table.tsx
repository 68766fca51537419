import { useSize, useSlice } from '@sequenced/react';
import { useVirtualizer } from '@tanstack/react-virtual';
import { useRef } from 'react';
import { by, COLUMNS, type Column, search, shown } from './rows';

export function Table() {
  const scroller = useRef<HTMLDivElement>(null);
  const count = useSize(shown);
  const virtualizer = useVirtualizer({ count, estimateSize: () => 32, getScrollElement: () => scroller.current });
  const places = virtualizer.getVirtualItems();
  const start = places[0]?.index ?? 0;
  const rows = useSlice(shown, start, start + places.length);
  return (
    <>
      <nav>
        <input type="search" placeholder="Search" onChange={(e) => search(e.target.value)} />
        {count} shown, by
        <select aria-label="Order" onChange={(e) => shown.setComparator(by(e.target.value as Column))}>
          {COLUMNS.map((column) => (
            <option key={column}>{column}</option>
          ))}
        </select>
      </nav>
      <div className="scroller" ref={scroller}>
        <div style={{ height: virtualizer.getTotalSize() }}>
          <table style={{ top: places[0]?.start }}>
            <tbody>
              {rows.map((row) => (
                <tr key={row.id}>
                  {COLUMNS.map((column) => (
                    <td key={column}>{row[column]}</td>
                  ))}
                </tr>
              ))}
            </tbody>
          </table>
        </div>
      </div>
    </>
  );
}
