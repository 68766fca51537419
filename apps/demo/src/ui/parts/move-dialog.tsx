import { ArrowDown, ArrowDownToLine, ArrowUp, ArrowUpToLine } from 'lucide-react';
import type { ReactNode, SyntheticEvent } from 'react';
import { quote } from '../../model/format';
import { Button } from './button';
import { Dialog } from './dialog';

const MOVES = [
  { name: 'Up', icon: ArrowUp, step: -1 },
  { name: 'To the top', icon: ArrowUpToLine, step: -Infinity },
  { name: 'Down', icon: ArrowDown, step: 1 },
  { name: 'To the bottom', icon: ArrowDownToLine, step: Infinity },
];

interface Props {
  title: string;
  isFirst: boolean;
  isLast: boolean;
  onMove: (step: number) => void;
  onClose: () => void;
}

/** Reordering by taps, for a touch screen or a screen reader, which has neither arrow keys nor an easy drag. */
export function MoveDialog({ title, isFirst, isLast, onMove, onClose }: Props): ReactNode {
  // Not on the click: a move to either end disables its own button, which then would not close the dialog.
  function submit({ nativeEvent }: SyntheticEvent<HTMLFormElement, SubmitEvent>): void {
    onMove(Number(nativeEvent.submitter?.getAttribute('value')));
  }

  return (
    <Dialog title={`Move ${quote(title)}`} onClose={onClose}>
      <form method="dialog" className="moves" onSubmit={submit}>
        {MOVES.map(({ name, icon, step }) => (
          <Button key={name} type="submit" icon={icon} disabled={step < 0 ? isFirst : isLast} value={step}>
            {name}
          </Button>
        ))}
      </form>
    </Dialog>
  );
}
