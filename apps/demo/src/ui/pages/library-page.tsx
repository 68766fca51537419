import { filtered } from '@sequenced/core';
import { useAggregate, useSize } from '@sequenced/react';
import { Search } from 'lucide-react';
import { type ReactNode, useMemo } from 'react';
import { formatCount, formatLength, formatNumber } from '../../model/format';
import { matching } from '../../model/listing';
import { useApp } from '../hooks/use-app';
import { useSignalValue } from '../hooks/use-signal-value';
import { ApiTag } from '../parts/api-tag';
import { Skippable } from '../parts/skippable';
import { LibraryTable } from './library-table';

function Summary(): ReactNode {
  const { store } = useApp();
  const found = useSize(useSignalValue(store.search.results));
  const total = useSize(store.library);
  const imported = useSize(store.importedIds);
  const { text, duration } = useSignalValue(store.search.found);
  const ms = useAggregate(duration);
  const unknown = useSize(useMemo(() => filtered(store.withoutDuration, matching(text)), [store, text]));
  return (
    <div className="summary">
      <output aria-label="Library totals">
        <strong>
          {found < total && `${formatNumber(found)} of `}
          {formatCount(total, 'track')}
        </strong>
        {formatLength(found, ms, unknown)}
      </output>
      {imported > 0 && (
        <button type="button" className="link" onClick={store.removeImported}>
          Remove {formatNumber(imported)} imported
        </button>
      )}
    </div>
  );
}

function SearchField(): ReactNode {
  const { query } = useApp().store.search;
  return (
    <label className="search">
      <Search size={17} />
      <input
        type="search"
        aria-label="Search the library"
        placeholder="Search titles, artists and albums"
        spellCheck={false}
        value={useSignalValue(query)}
        onChange={(event) => (query.value = event.target.value)}
      />
    </label>
  );
}

export function LibraryPage(): ReactNode {
  return (
    <div className="page">
      <header className="page-header">
        <div className="heading">
          <div className="title-line">
            <h1>Library</h1>
            <span className="badge" title="The artists, titles and listener counts are generated.">
              Sample data
            </span>
          </div>
          <Summary />
        </div>
        <div className="search-block">
          <ApiTag>filtered → sorted → useSlice</ApiTag>
          <SearchField />
        </div>
      </header>
      <Skippable name="the tracks">
        <LibraryTable />
      </Skippable>
    </div>
  );
}
