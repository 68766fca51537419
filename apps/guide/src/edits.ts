import { optimistic } from '@sequenced/core';
import { refresh, save } from './api';
import { type Issue, issues, report } from './store';

export function change(id: number, fields: Partial<Issue>, label: string) {
  const issue = issues.get(id);
  if (!issue) return;
  const edit = optimistic(() => issues.set(id, { ...issue, ...fields }), { label });
  save(id, fields).then(edit.confirm, (error) => {
    edit.revert();
    report(error);
  });
}

const changedFields = (before: Issue, after: Issue) =>
  Object.fromEntries(Object.entries(after).filter(([name, value]) => value !== before[name as keyof Issue]));

issues.sequencedValues().subscribe(({ origin, changes }) => {
  if (origin !== 'undo' && origin !== 'redo') return;
  for (const { items, previous } of changes.filter((record) => record.type === 'replace')) {
    const saves = items.map((issue, index) => save(issue.id, changedFields(previous[index], issue)));
    Promise.all(saves).catch(report).then(refresh);
  }
});
