import { type JSX, useState } from 'react';
import { counted } from '../../core/report/words';
import type { ModelEdits } from '../../core/types/model';
import type { TypeDetails } from '../../worker/graph/questions';
import { MenuButton } from '../controls/Menu';
import { Select } from '../controls/Select';
import { modelEdits } from '../state/place';

const CLASS_NAME = /^[\p{L}_][\p{L}\p{N}_]*$/u;
const NOTHING = '';

function edit<Part extends keyof ModelEdits>(part: Part, change: ModelEdits[Part][number]): void {
  const edits = modelEdits.get();
  modelEdits.set({ ...edits, [part]: [...edits[part].filter(({ type }) => type !== change.type), change] });
}

function faultOf(name: string, { others }: TypeDetails): string | undefined {
  if (!CLASS_NAME.test(name)) return 'Use letters, digits and _, as in a class name.';
  const isTaken = others.some((other) => other.name.toLowerCase() === name.toLowerCase());
  return isTaken ? 'Another type has this name. Merge the two instead.' : undefined;
}

function NameField({ type }: { type: TypeDetails }): JSX.Element {
  const [draft, setDraft] = useState<{ over: string; text: string }>();
  const text = draft?.over === type.name ? draft.text : type.name;
  const name = text.trim() || type.inferredName;
  const fault = name === type.name ? undefined : faultOf(name, type);

  function commit(): void {
    if (fault) return;
    setDraft(name === type.name ? undefined : { over: type.name, text: name });
    if (name !== type.name) edit('renames', { type: type.inferredName, name });
  }

  return (
    <>
      <input
        className="field"
        aria-label="Type name"
        aria-invalid={fault !== undefined}
        placeholder={type.inferredName}
        spellCheck={false}
        value={text}
        onChange={(event) => setDraft({ over: type.name, text: event.target.value })}
        onBlur={commit}
        onKeyDown={({ key }) => key === 'Enter' && commit()}
      />
      {fault && (
        <p className="problem" role="alert">
          {fault}
        </p>
      )}
    </>
  );
}

/** The selected type with all its fields, and the user's say over its name, its id and what it is. */
export function TypeEditor({ type, isSketch }: { type: TypeDetails; isSketch: boolean }): JSX.Element {
  const { inferredName, idChoices, idField, others } = type;
  return (
    <section className="type-section" aria-label="Selected type">
      <h3>
        Type
        <span className="subtle" title={type.qualifiedName}>
          {isSketch ? type.qualifiedName : `${type.role}, ${counted(type.count, 'object')}`}
        </span>
      </h3>
      <div className="type-form">
        <span>Name</span>
        <NameField key={inferredName} type={type} />
        <span>Id</span>
        <Select
          label="Id field"
          value={idField === undefined ? NOTHING : String(idChoices.indexOf(idField))}
          choices={[
            { value: NOTHING, title: 'None' },
            ...idChoices.map((title, index) => ({ value: String(index), title })),
          ]}
          onChange={(index) =>
            edit('ids', { type: inferredName, field: index === NOTHING ? null : idChoices[Number(index)] })
          }
        />
        {others.length > 0 && <span>Merge</span>}
        {others.length > 0 && (
          <MenuButton
            label="Merge into"
            entries={others.map((other) => ({
              title: other.name,
              run: () => edit('merges', { type: inferredName, into: other.inferredName }),
            }))}
          >
            Into another type…
          </MenuButton>
        )}
      </div>
      <ul className="type-fields" aria-label="Fields">
        {type.rows.map(({ name, value }, index) => (
          <li key={index}>
            <code>{name}</code>
            <code className="subtle">{value}</code>
          </li>
        ))}
      </ul>
      {type.partial && !isSketch && (
        <p className="subtle">No {type.name} was sent to its end, so it may have more fields.</p>
      )}
    </section>
  );
}
