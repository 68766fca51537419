import { useSize, useSlice } from '@sequenced/react';
import { useVirtualizer } from '@tanstack/react-virtual';
import { useRef, useState } from 'react';
import { COLUMNS, type Order, search, shown, sortBy } from './rows';

function Header() {
  const [order, setOrder] = useState<Order>({ column: 'id', descending: false });
  const direction = order.descending ? 'descending' : 'ascending';
  function toggle(column: Order['column']) {
    const next = { column, descending: column === order.column && !order.descending };
    setOrder(next);
    sortBy(next);
  }
  return COLUMNS.map((column) => (
    <th key={column} aria-sort={column === order.column ? direction : undefined}>
      <button type="button" onClick={() => toggle(column)}>
        {column}
      </button>
    </th>
  ));
}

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
        <input type="search" aria-label="Search" placeholder="Search" onChange={(e) => search(e.target.value)} />
        {count} shown
      </nav>
      <div className="scroller" ref={scroller}>
        <div style={{ height: virtualizer.getTotalSize() + 32 }}>
          <div style={{ height: places[0]?.start }} />
          <table>
            <thead>
              <tr>
                <Header />
              </tr>
            </thead>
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
