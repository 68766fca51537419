import type { JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { Parts } from '../parts.js';
import type { Watcher } from '../watcher.js';
import { GraphPane } from './graph-pane.js';
import { HistoryPane } from './history-pane.js';
import { LogPane } from './log-pane.js';
import { OutboxPane } from './outbox-pane.js';
import { RowsPane } from './rows-pane.js';
import { usePolling } from './use-polling.js';

interface Props {
  parts: Parts;
  watcher: Watcher;
  close(): void;
}

const ROWS_TAB = 1;

/** The graph, and beside it a tab for the log, the rows, each history and each connection. */
export function Panel({ parts, watcher, close }: Props): JSX.Element {
  const refresh = usePolling(watcher);
  const [tab, setTab] = useState(0);
  const [chosenId, setChosenId] = useState<number>();
  const tabList = useRef<HTMLDivElement>(null);
  const focusTab = (at: number): void => tabList.current?.querySelectorAll('button')[at].focus();
  useLayoutEffect(() => focusTab(0), []);

  const chosen = chosenId === undefined ? undefined : watcher.graph.get(chosenId);
  const tabs: (readonly [title: string, pane: JSX.Element])[] = [
    ['Log', <LogPane log={watcher.log} refresh={refresh} />],
    [
      'Rows',
      chosen ? <RowsPane key={chosen.id} node={chosen} refresh={refresh} /> : <p>Choose a node in the graph.</p>,
    ],
    ...parts.histories.map(([name, history]) => [name, <HistoryPane history={history} refresh={refresh} />] as const),
    ...parts.connections.map(([name, server]) => [name, <OutboxPane connection={server} refresh={refresh} />] as const),
  ];

  function moveAmongTabs(event: KeyboardEvent): void {
    const target = { ArrowLeft: tab - 1, ArrowRight: tab + 1, Home: 0, End: -1 }[event.key];
    if (target === undefined) return;
    event.preventDefault();
    const next = (target + tabs.length) % tabs.length;
    setTab(next);
    focusTab(next);
  }

  function choose(id: number): void {
    setChosenId(id);
    setTab(ROWS_TAB);
  }

  return (
    <div class="panel" role="dialog" aria-label="Inspector" onKeyDown={({ key }) => key === 'Escape' && close()}>
      <GraphPane graph={watcher.graph} changed={watcher.changed} chosenId={chosenId} choose={choose} />
      <div class="side">
        <div class="bar">
          <div role="tablist" aria-label="Details" ref={tabList} onKeyDown={moveAmongTabs}>
            {tabs.map(([title], at) => (
              <button
                type="button"
                role="tab"
                id={`tab-${at}`}
                aria-selected={at === tab}
                aria-controls="pane"
                tabIndex={at === tab ? 0 : -1}
                onClick={() => setTab(at)}
              >
                {title}
              </button>
            ))}
          </div>
          <button type="button" onClick={close}>
            Close
          </button>
        </div>
        {/* biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard must be able to scroll the pane. */}
        <div key={tab} id="pane" role="tabpanel" aria-labelledby={`tab-${tab}`} tabIndex={0}>
          {tabs[tab][1]}
        </div>
      </div>
    </div>
  );
}
