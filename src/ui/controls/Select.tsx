import type { JSX } from 'react';

export interface Choice<Value extends string> {
  value: Value;
  title: string;
}

interface SelectProps<Value extends string> {
  label: string;
  value: Value;
  choices: readonly Choice<Value>[];
  onChange(value: Value): void;
}

export function Select<Value extends string>({
  label,
  value,
  choices,
  onChange,
}: SelectProps<Value>): JSX.Element {
  return (
    <select
      className="select"
      aria-label={label}
      title={label}
      value={value}
      onChange={(event) => onChange(event.target.value as Value)}
    >
      {choices.map((choice) => (
        <option key={choice.value} value={choice.value}>
          {choice.title}
        </option>
      ))}
    </select>
  );
}
