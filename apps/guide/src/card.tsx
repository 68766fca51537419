import { grouped } from '@sequenced/core';
import { useItems, useValue } from '@sequenced/react';
import { Add } from './add';
import { server } from './api';
import type { Row } from './rows';
import { comments, type Issue, issues, STATUSES, type Status } from './store';

const byIssue = grouped(comments.sequencedValues(), (comment) => comment.issueId);

export function Card({ row: { id, number, title, status } }: { row: Row }) {
  const unsaved = useValue(server.pendingIn('issues'), id);
  const change = (fields: Partial<Issue>) => issues.set(id, { ...(issues.get(id) as Issue), ...fields });
  return (
    <article aria-label={`Issue ${number}`}>
      <input
        key={title}
        aria-label="Title"
        defaultValue={title}
        onBlur={(e) => e.target.value !== title && change({ title: e.target.value })}
        onKeyDown={(e) => e.key === 'Enter' && e.currentTarget.blur()}
      />
      <span>
        #{number} {unsaved && <mark>Unsaved</mark>}
      </span>
      <select aria-label="Status" value={status} onChange={(e) => change({ status: e.target.value as Status })}>
        {STATUSES.map((name) => (
          <option key={name}>{name}</option>
        ))}
      </select>
      <button type="button" onClick={() => issues.delete(id)}>
        Delete
      </button>
      {useItems(byIssue.group(id)).map((comment) => (
        <p key={comment.id}>{comment.text}</p>
      ))}
      <Add name="Comment" add={(key, text) => comments.set(key, { id: key, issueId: id, text })} />
    </article>
  );
}
