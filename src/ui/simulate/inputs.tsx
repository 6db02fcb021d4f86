import { type JSX, useState } from 'react';
import { truncate } from '../../core/report/words';
import { Button } from '../controls/Button';

interface DraftFieldProps {
  label: string;
  value: string;
  placeholder?: string;
  /** Returns what is wrong with the text, if it does not take it. */
  onChange(text: string): string | void;
}

/** Passes on each keystroke, and shows what was typed until it loses the focus. */
export function DraftField({ label, value, placeholder, onChange }: DraftFieldProps): JSX.Element {
  const [draft, setDraft] = useState<{ text: string; fault?: string }>();
  return (
    <span className="draft-field">
      <input
        className="field"
        aria-label={label}
        aria-invalid={Boolean(draft?.fault)}
        placeholder={placeholder}
        spellCheck={false}
        value={draft?.text ?? value}
        onChange={({ target }) =>
          setDraft({ text: target.value, fault: onChange(target.value) ?? undefined })
        }
        onBlur={() => setDraft(undefined)}
      />
      {draft?.fault && (
        <span className="problem" role="alert">
          {draft.fault}
        </span>
      )}
    </span>
  );
}

interface ValueProps<T> {
  label: string;
  value: T;
  placeholder?: string;
  onChange(value: T): void;
}

export function CountField({ value, onChange, ...rest }: ValueProps<number | undefined>): JSX.Element {
  function take(text: string): string | void {
    if (!/^\s*\d{0,9}\s*$/.test(text)) return 'Enter a whole number, or nothing.';
    onChange(text.trim() === '' ? undefined : Number(text));
  }
  return <DraftField {...rest} value={String(value ?? '')} onChange={take} />;
}

export function ListField({ value, onChange, ...rest }: ValueProps<string[]>): JSX.Element {
  const split = (text: string): string[] => text.split(',').flatMap((part) => part.trim() || []);
  return <DraftField {...rest} value={value.join(', ')} onChange={(text) => onChange(split(text))} />;
}

/** Any number of the choices, in the order in which they were picked. */
export function Chips({
  label,
  value,
  choices,
  onChange,
}: ValueProps<string[]> & { choices: string[] }): JSX.Element {
  return (
    <span className="chips" role="group" aria-label={label}>
      {choices.map((name) => {
        const isOn = value.includes(name);
        const toggle = (): void =>
          onChange(isOn ? value.filter((other) => other !== name) : [...value, name]);
        return (
          <Button key={name} className="chip" aria-pressed={isOn} onClick={toggle}>
            {truncate(name, 32)}
          </Button>
        );
      })}
    </span>
  );
}

export const asChoices = (values: string[]): { value: string; title: string }[] =>
  values.map((value) => ({ value, title: value }));
