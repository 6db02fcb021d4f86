import type { JSX, ReactNode } from 'react';

interface CheckboxProps {
  checked: boolean;
  onChange(checked: boolean): void;
  children: ReactNode;
  title?: string;
  disabled?: boolean;
}

export function Checkbox({ checked, onChange, children, title, disabled }: CheckboxProps): JSX.Element {
  return (
    <label className="checkbox" title={title}>
      <input
        type="checkbox"
        checked={checked}
        disabled={disabled}
        onChange={(event) => onChange(event.target.checked)}
      />
      {children}
    </label>
  );
}
