import { type JSX, useState } from 'react';
import { counted } from '../../core/report/words';
import type { PlacedFinding } from '../../worker/findings/questions';
import { Button } from '../controls/Button';
import { Icon } from '../controls/Icon';
import { Message } from '../controls/Message';
import { AnswerState } from '../controls/Working';
import { showInTree } from '../tree/selection';
import { useFindings } from './use-findings';
import './findings.css';

const PAGE = 50;

function FindingItem({ finding }: { finding: PlacedFinding }): JSX.Element {
  const { severity, message, advice, kind, count, node, path } = finding;
  return (
    <li className={`finding ${severity}-finding`}>
      <Icon name={severity === 'problem' ? 'warning' : 'info'} />
      <div>
        <p className="finding-message">{message}</p>
        <p className="subtle">{advice}</p>
        <p className="finding-place">
          {node !== undefined && (
            <button type="button" className="link" title="Show in the tree" onClick={() => showInTree(node)}>
              <code>{path}</code>
            </button>
          )}
          <span className="subtle">{count > 1 ? `${counted(count, 'place')} · ${kind}` : kind}</span>
        </p>
      </div>
    </li>
  );
}

export function FindingsView(): JSX.Element {
  const answer = useFindings();
  const [shown, setShown] = useState(PAGE);
  const findings = answer.value;
  return (
    <div className="pane">
      <AnswerState answer={answer} stage="Checking the payload" />
      {findings?.length === 0 && (
        <Message title="Nothing else to report">
          <p>
            Unloop looked for secrets, leaked proxies, duplicates, conflicting copies, unsafe numbers and
            repeated data.
          </p>
        </Message>
      )}
      {findings !== undefined && findings.length > 0 && (
        <ul className="findings" aria-label="Findings" tabIndex={0}>
          {findings.slice(0, shown).map((finding, index) => (
            <FindingItem key={index} finding={finding} />
          ))}
          {findings.length > shown && (
            <li className="finding">
              <Button look="outlined" onClick={() => setShown(shown + PAGE)}>
                Show more ({findings.length - shown} left)
              </Button>
            </li>
          )}
        </ul>
      )}
    </div>
  );
}
