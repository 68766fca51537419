import { type ReactNode, useState } from 'react';
import { cleanText } from '../../model/track';
import { Button } from './button';

interface Props {
  label: string;
  action: string;
  initial?: string;
  onSubmit: (name: string) => void;
}

export function NameForm({ label, action, initial = '', onSubmit }: Props): ReactNode {
  const [name, setName] = useState(initial);
  return (
    <form method="dialog" className="name-form" onSubmit={() => onSubmit(name)}>
      <label>
        {label}
        <input
          value={name}
          onChange={(event) => setName(event.target.value)}
          onFocus={(event) => event.target.select()}
        />
      </label>
      <Button type="submit" variant="primary" disabled={cleanText(name) === ''}>
        {action}
      </Button>
    </form>
  );
}
