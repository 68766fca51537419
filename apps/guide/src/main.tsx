import { indexedDbStorage, persist } from '@sequenced/persist';
import { useFirst, useSize } from '@sequenced/react';
import { createRoot } from 'react-dom/client';
import { refresh } from './api';
import { Board } from './board';
import { issues, problems, report, teams } from './store';
import { Table } from './table';
import { Undo } from './undo';

function App() {
  const count = useSize(issues);
  const problem = useFirst(problems);
  return (
    <>
      <h1>{count} issues</h1>
      <Table />
      <Undo />
      <Board />
      {problem && (
        <p role="alert">
          {problem}
          <button type="button" onClick={() => problems.clear()}>
            Dismiss
          </button>
        </p>
      )}
    </>
  );
}

const poll = () => refresh().then(() => setTimeout(poll, 5000));

const storage = indexedDbStorage('tracker');
await Promise.all([
  persist(issues, { storage, key: 'issues', onError: report }).ready,
  persist(teams, { storage, key: 'teams', onError: report }).ready,
]);

createRoot(document.getElementById('root') as HTMLElement).render(<App />);
poll();
