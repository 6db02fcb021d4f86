import type { ComponentProps, JSX } from 'react';
import { Icon, type IconName } from './Icon';

interface ButtonProps extends ComponentProps<'button'> {
  /** `quiet` suits a toolbar. A screen has at most one `primary`. */
  look?: 'quiet' | 'outlined' | 'primary';
  icon?: IconName;
}

export function Button({
  look = 'quiet',
  icon,
  children,
  className = '',
  ...rest
}: ButtonProps): JSX.Element {
  return (
    <button type="button" className={`button ${look} ${className}`} {...rest}>
      {icon && <Icon name={icon} />}
      {children}
    </button>
  );
}

interface IconButtonProps extends ComponentProps<'button'> {
  icon: IconName;
  label: string;
  shortcut?: string;
}

export function IconButton({ label, shortcut, className = '', ...rest }: IconButtonProps): JSX.Element {
  const title = shortcut ? `${label} (${shortcut})` : label;
  return <Button className={`icon-only ${className}`} aria-label={label} title={title} {...rest} />;
}
