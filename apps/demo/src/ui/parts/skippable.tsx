import { type ReactNode, useRef } from 'react';

/** A virtual list renders more rows as Tab goes on, so without a way past it the keyboard never gets out. */
export function Skippable({ name, children }: { name: string; children: ReactNode }): ReactNode {
  const end = useRef<HTMLSpanElement>(null);
  return (
    <div className="skippable">
      <button type="button" className="button primary skip" onClick={() => end.current?.focus()}>
        Skip {name}
      </button>
      {children}
      <span ref={end} className="visually-hidden" tabIndex={-1}>
        End of {name}
      </span>
    </div>
  );
}
