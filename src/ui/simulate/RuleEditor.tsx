import { type JSX, type KeyboardEvent, useEffect, useState } from 'react';
import type { RuleEffect } from '../../core/types/rules';
import type { FieldOutline, TypeOutline } from '../../worker/simulate/outline';
import { IconButton } from '../controls/Button';
import { Checkbox } from '../controls/Checkbox';
import { setRules } from '../state/rules';
import { useAnswer } from '../state/use-answer';
import { ArgumentField } from './ArgumentField';
import { simulateQuestions, updatePlace } from './place';
import { titleOf } from './RowContent';
import { ARGUMENTS, firstEffect } from './rule-arguments';
import type { Switchboard } from './switchboard';

interface RuleEditorProps {
  board: Switchboard;
  type: TypeOutline;
  field?: FieldOutline;
  views: string[];
  view?: string;
}

function close(): void {
  updatePlace({ edited: undefined });
}

function closeOnEscape(event: KeyboardEvent): void {
  if (event.key !== 'Escape') return;
  // DevTools would toggle its drawer.
  event.preventDefault();
  event.stopPropagation();
  close();
}

function withArgument(effect: RuleEffect, key: string, value: unknown): RuleEffect {
  const entries = Object.entries({ ...effect, [key]: value });
  return Object.fromEntries(entries.filter(([, kept]) => kept !== undefined)) as RuleEffect;
}

/** Every rule that the serializer has for one type or field, with its arguments. */
export function RuleEditor({ board, type, field, views, view }: RuleEditorProps): JSX.Element {
  const [opener] = useState(document.activeElement);
  useEffect(() => () => void (opener instanceof HTMLElement && opener.focus()), [opener]);
  const names = useAnswer(simulateQuestions.fieldNames, [field?.relation?.target ?? type.name]).value ?? [];
  const place = { type: type.name, field: field?.name };
  const fitting = field ? ['field', field.relation && 'relation'] : ['type'];
  const kinds = board.serializer.rules.filter(
    ({ kind, on }) => on.some((where) => fitting.includes(where)) || board.at(place, kind).effect,
  );

  return (
    <section className="pane" aria-label={`Rules for ${titleOf(place)}`} onKeyDown={closeOnEscape}>
      <header className="toolbar editor-head">
        <IconButton icon="back" label="Back to the fields" shortcut="Esc" autoFocus onClick={close} />
        <h3 className="switch-name">{titleOf(place)}</h3>
        <code className="switch-detail">{field?.holds}</code>
        {board.mixIn !== undefined && <span className="switch-origin">{board.mixIn} only</span>}
      </header>
      <div className="form">
        {kinds.length === 0 && <p className="subtle">{board.serializer.label} has rules for fields only.</p>}
        {kinds.map(({ kind, label }) => {
          const one = board.at(place, kind);
          const { effect } = one;
          const set = (next: RuleEffect | undefined): void => setRules(board.changed([[one, next]]));
          const first = one.inherited ?? firstEffect(kind, type, field, view ?? views[0]);
          return (
            <div key={kind} role="group" aria-label={label}>
              <div className="form-line">
                <Checkbox checked={effect !== undefined} onChange={(on) => set(on ? first : undefined)}>
                  {/^[@[a-z]/.test(label) ? <code>{label}</code> : label}
                </Checkbox>
                {one.isFromSource && <span className="switch-origin">source</span>}
              </div>
              {effect && ARGUMENTS[kind] && (
                <div className="form-grid arguments">
                  {ARGUMENTS[kind].map((argument) => (
                    <ArgumentField
                      key={argument.key}
                      argument={argument}
                      value={Reflect.get(effect, argument.key)}
                      offered={{ names, views }}
                      onChange={(value) => set(withArgument(effect, argument.key, value))}
                    />
                  ))}
                </div>
              )}
            </div>
          );
        })}
      </div>
    </section>
  );
}
