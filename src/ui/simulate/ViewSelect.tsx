import type { JSX } from 'react';
import { Select } from '../controls/Select';

interface ViewSelectProps {
  label: string;
  views: string[];
  value: string | undefined;
  onChange(view: string | undefined): void;
}

export function ViewSelect({ label, views, value, onChange }: ViewSelectProps): JSX.Element {
  const choices = views.map((title, index) => ({ value: String(index), title }));
  return (
    <Select
      label={label}
      value={String(value === undefined ? -1 : views.indexOf(value))}
      choices={[{ value: '-1', title: 'No view' }, ...choices]}
      onChange={(index) => onChange(views[Number(index)])}
    />
  );
}
