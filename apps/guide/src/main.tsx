import { useFirst, useSize } from '@sequenced/react';
import { createRoot } from 'react-dom/client';
import { Add } from './add';
import { listen, server } from './api';
import { Board } from './board';
import { shown } from './rows';
import { issues, problems } from './store';
import { Table } from './table';
import { history, Undo } from './undo';

function App() {
  const problem = useFirst(problems);
  return (
    <>
      <h1>{useSize(issues)} issues</h1>
      <Table />
      <Add name="New issue" add={(id, title) => issues.set(id, { id, title, status: 'open', teamId: 1 })} />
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

createRoot(document.getElementById('root') as HTMLElement).render(<App />);
listen();

if (import.meta.env.DEV)
  import('@sequenced/devtools').then(({ inspect }) => inspect({ issues, shown, history, server }));
