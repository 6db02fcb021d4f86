import type { JSX } from 'react';
import { counted, formatCount, truncate } from '../../core/report/words';
import type * as SourceQuestions from '../../worker/source/questions';
import { Select } from '../controls/Select';
import { rootClass } from '../state/place';
import { questionsOf, useSession } from '../state/session';
import { useAnswer } from '../state/use-answer';

const sourceQuestions = questionsOf<typeof SourceQuestions>('source');

const AUTOMATIC = '';
const LISTED_NOTES = 40;

/** Which class stands behind which type of the payload. */
export function Matches(): JSX.Element {
  const { value: report, error } = useAnswer(sourceQuestions.report, []);
  const problem = useSession((state) => state.summary?.sourceProblem) ?? error;
  const root = rootClass.useValue();
  const classes = new Set([root ?? [], report?.classes ?? []].flat());
  const notes = report?.notes ?? [];
  return (
    <>
      <section className="source-section" aria-label="Matches">
        <header>
          <h3>Matches</h3>
          <span className="subtle">
            {report
              ? `${report.matchedCount} of ${counted(report.typeCount, 'type')}`
              : !problem && 'Reading…'}
          </span>
          <span className="spacer" />
          <span className="subtle">Root class</span>
          <Select
            label="Root class"
            value={root ?? AUTOMATIC}
            choices={[
              { value: AUTOMATIC, title: 'Automatic' },
              ...[...classes].map((name) => ({ value: name, title: name })),
            ]}
            onChange={(name) => rootClass.set(name === AUTOMATIC ? undefined : name)}
          />
        </header>
        {problem && <p className="problem">{problem}</p>}
        <ul>
          {report?.matches.map(({ type, count, className, path }) => (
            <li key={type} className="source-row">
              <span>{truncate(type, 80)}</span>
              <code className="subtle" title={path}>
                {className ?? 'no class matches'}
              </code>
              <span className="subtle">{counted(count, 'object')}</span>
            </li>
          ))}
        </ul>
      </section>
      {notes.length > 0 && (
        <section className="source-section" aria-label="Notes">
          <h3>Notes</h3>
          <ul className="source-notes">
            {notes.slice(0, LISTED_NOTES).map((note) => (
              <li key={note}>{note}</li>
            ))}
            {notes.length > LISTED_NOTES && <li>And {formatCount(notes.length - LISTED_NOTES)} more.</li>}
          </ul>
        </section>
      )}
    </>
  );
}
