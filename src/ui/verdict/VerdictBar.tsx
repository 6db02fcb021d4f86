import type { JSX } from 'react';
import type { Summary } from '../../worker/payload/questions';
import { Button } from '../controls/Button';
import { activeView } from '../state/place';
import { StatusIcon } from './StatusIcon';
import './verdict.css';

export function VerdictBar({ summary }: { summary: Summary }): JSX.Element {
  const { status, headline, detail } = summary.verdict;
  const isFixing = activeView.useValue() === 'Fix';
  return (
    <div className="verdict">
      <div className="verdict-text" role="status" aria-label="Verdict">
        <StatusIcon status={status} />
        <p>
          <strong>{headline}</strong> {detail && <span className="subtle">{detail}</span>}
        </p>
      </div>
      {status === 'cyclic' && !isFixing && (
        <Button look="primary" onClick={() => activeView.set('Fix')}>
          Fix it
        </Button>
      )}
    </div>
  );
}
