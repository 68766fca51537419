import type { LucideIcon } from 'lucide-react';
import { type ComponentProps, memo, type ReactNode } from 'react';

type Props = ComponentProps<'button'> & { icon?: LucideIcon; variant?: 'primary' | 'outline' };

export function Button({ icon: Icon, variant = 'outline', children, ...rest }: Props): ReactNode {
  return (
    <button type="button" className={`button ${variant}`} {...rest}>
      {Icon && <Icon size={16} />}
      {children}
    </button>
  );
}

/** Icons are most of a row's elements, and need no render when its figures change. */
export const Glyph = memo(({ icon: Icon, size }: { icon: LucideIcon; size: number }) => <Icon size={size} />);

type IconProps = ComponentProps<'button'> & { icon: LucideIcon; label: string; text?: string };

/** `text` is shown beside the icon where there is room. It stays focusable, because Clear or Undo disables itself. */
export function IconButton({
  icon,
  label,
  text,
  className = '',
  disabled = false,
  onClick,
  ...rest
}: IconProps): ReactNode {
  return (
    <button
      type="button"
      className={`icon-button ${className}`}
      aria-label={label}
      title={label}
      aria-disabled={disabled}
      onClick={disabled ? undefined : onClick}
      {...rest}
    >
      <Glyph icon={icon} size={17} />
      {text && <span className="button-text">{text}</span>}
    </button>
  );
}
