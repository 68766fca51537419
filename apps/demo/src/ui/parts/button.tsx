import type { LucideIcon } from 'lucide-react';
import type { ComponentProps, ReactNode } from 'react';

type Props = ComponentProps<'button'> & { icon?: LucideIcon; variant?: 'primary' | 'outline' | 'quiet' };

export function Button({ icon: Icon, variant = 'outline', children, ...rest }: Props): ReactNode {
  return (
    <button type="button" className={`button ${variant}`} {...rest}>
      {Icon && <Icon size={16} />}
      {children}
    </button>
  );
}

type IconProps = ComponentProps<'button'> & { icon: LucideIcon; label: string };

export function IconButton({ icon: Icon, label, className = '', ...rest }: IconProps): ReactNode {
  return (
    <button type="button" className={`icon-button ${className}`} aria-label={label} title={label} {...rest}>
      <Icon size={17} />
    </button>
  );
}
