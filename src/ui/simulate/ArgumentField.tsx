import type { JSX } from 'react';
import { Checkbox } from '../controls/Checkbox';
import { Select } from '../controls/Select';
import { asChoices, Chips, CountField, DraftField, ListField } from './inputs';
import type { Argument } from './rule-arguments';

interface ArgumentFieldProps {
  argument: Argument;
  value: unknown;
  /** What a list can be picked from. */
  offered: { names: string[]; views: string[] };
  /** Undefined leaves the argument out. */
  onChange(value: unknown): void;
}

function Control({ argument, value, offered, onChange }: ArgumentFieldProps): JSX.Element {
  const { label } = argument;
  switch (argument.is) {
    case 'flag':
      return (
        <Checkbox
          checked={(value as boolean | undefined) ?? argument.absent}
          onChange={(on) => onChange(on === argument.absent ? undefined : on)}
        >
          <code>{label}</code>
        </Checkbox>
      );
    case 'text':
      return (
        <DraftField
          label={label}
          value={(value as string | undefined) ?? ''}
          onChange={(text) =>
            text === '' && argument.isRequired ? 'It needs a name.' : onChange(text || undefined)
          }
        />
      );
    case 'count':
      return <CountField label={label} value={value as number | undefined} onChange={onChange} />;
    case 'choice':
      return (
        <Select
          label={label}
          value={(value as string | undefined) ?? ''}
          choices={[
            ...(argument.isOptional ? [{ value: '', title: 'Default' }] : []),
            ...asChoices(argument.choices),
          ]}
          onChange={(chosen) => onChange(chosen || undefined)}
        />
      );
    case 'views':
      return <Chips label={label} value={value as string[]} choices={offered.views} onChange={onChange} />;
    default:
      return (
        <span className="stacked">
          <ListField label={label} value={value as string[]} onChange={onChange} />
          <Chips
            label="Fields to pick"
            value={value as string[]}
            choices={offered.names}
            onChange={onChange}
          />
        </span>
      );
  }
}

/** One line of a `form-grid`. */
export function ArgumentField(props: ArgumentFieldProps): JSX.Element {
  return (
    <>
      <span className="form-label">{props.argument.is === 'flag' ? '' : props.argument.label}</span>
      <Control {...props} />
    </>
  );
}
