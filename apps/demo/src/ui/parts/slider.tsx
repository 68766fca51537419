import type { ComponentProps, CSSProperties, ReactNode } from 'react';

type Props = Omit<ComponentProps<'input'>, 'onChange'> & {
  min?: number;
  max: number;
  value: number;
  onChange: (value: number) => void;
};

export function Slider({ min = 0, max, value, onChange, ...rest }: Props): ReactNode {
  const filled = max > min ? (value - min) / (max - min) : 0;
  return (
    <input
      type="range"
      className="slider"
      style={{ '--filled': `${100 * filled}%` } as CSSProperties}
      onChange={(event) => onChange(event.target.valueAsNumber)}
      {...{ min, max, value, ...rest }}
    />
  );
}
