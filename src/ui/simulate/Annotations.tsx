import type { JSX } from 'react';
import { counted, truncate } from '../../core/report/words';
import { findSerializer } from '../../core/simulate/serializers';
import type { Rules } from '../../core/types/rules';
import type { CodeSnippet } from '../../core/types/simulation';
import { Button, IconButton } from '../controls/Button';
import { Message } from '../controls/Message';
import { AnswerState } from '../controls/Working';
import { copy } from '../state/notices';
import { useAnswer } from '../state/use-answer';
import { simulateQuestions } from './place';

const LISTED_SNIPPETS = 50;

function importLines(snippets: CodeSnippet[], rules: Rules): string {
  const keyword = findSerializer(rules.serializer).language === 'java' ? 'import' : 'using';
  const names = new Set(snippets.flatMap(({ imports }) => imports));
  return [...names]
    .sort()
    .map((name) => `${keyword} ${name};`)
    .join('\n');
}

/** A name from the payload must not end the comment, by a line break or by Java's escape for one. */
function commentFor(title: string): string {
  return `// ${title.replace(/[\p{Cc}\p{Zl}\p{Zp}\\]/gu, ' ')}`;
}

function Snippet({ title, code }: { title: string; code: string }): JSX.Element {
  const shortTitle = truncate(title, 160);
  return (
    <li className="snippet">
      <div>
        <h3>{shortTitle}</h3>
        <pre>{code}</pre>
      </div>
      <IconButton icon="copy" label={`Copy the code for ${shortTitle}`} onClick={() => copy('code', code)} />
    </li>
  );
}

export function Annotations({ rules }: { rules: Rules }): JSX.Element {
  const answer = useAnswer(simulateQuestions.annotations, [rules]);
  const snippets = answer.value;
  if (!snippets) return <AnswerState answer={answer} stage="Writing the annotations" />;
  if (snippets.length === 0) {
    return (
      <Message title="Nothing to write">
        <p>Set a rule or an option of the serializer, and its code appears here.</p>
      </Message>
    );
  }

  const imports = importLines(snippets, rules);
  const all = [imports, ...snippets.map(({ title, code }) => `${commentFor(title)}\n${code}`)];
  const unlisted = snippets.length - LISTED_SNIPPETS;
  return (
    <>
      <ul className="snippets" aria-label="Annotations to write">
        {snippets.slice(0, LISTED_SNIPPETS).map(({ title, code }, index) => (
          <Snippet key={index} title={title} code={code} />
        ))}
        {imports && <Snippet title="Imports" code={imports} />}
      </ul>
      <div className="toolbar below">
        {unlisted > 0 && (
          <span className="toolbar-text subtle">Copy all has {counted(unlisted, 'more place')}.</span>
        )}
        <span className="spacer" />
        <Button icon="copy" onClick={() => copy('annotations', `${all.filter(Boolean).join('\n\n')}\n`)}>
          Copy all
        </Button>
      </div>
    </>
  );
}
