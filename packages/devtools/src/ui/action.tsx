import type { JSX } from 'preact';

interface Props {
  children: string;
  run(): void;
  isDisabled?: boolean;
}

/** A button that keeps the focus when it becomes disabled, which a natively disabled one would lose. */
export function Action({ children, run, isDisabled = false }: Props): JSX.Element {
  return (
    <button type="button" aria-disabled={isDisabled} onClick={() => isDisabled || run()}>
      {children}
    </button>
  );
}
