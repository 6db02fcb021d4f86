import type { JSX } from 'react';
import { counted } from '../../core/report/words';
import type { RowKey } from '../../worker/tree/row-key';
import { Dialog } from '../controls/Dialog';
import { useAnswer } from '../state/use-answer';
import { type TreeController, treeQuestions } from './tree-controller';

interface ReferrersDialogProps {
  tree: TreeController;
  row: RowKey;
  onClose(): void;
}

export function ReferrersDialog({ tree, row, onClose }: ReferrersDialogProps): JSX.Element | null {
  const { value } = useAnswer(treeQuestions.referrers, [tree.ref, row]);
  if (!value) return null;
  const { label, count, first } = value;

  function choose(key: RowKey): void {
    onClose();
    tree.jump(key);
  }

  return (
    <Dialog title={`${label} is in ${counted(count, 'place')}`} onClose={onClose}>
      <ul className="referrers">
        {first.map(({ key, owner, path, how }) => (
          <li key={key}>
            <button type="button" onClick={() => choose(key)}>
              <span>{owner}</span>
              <code title={path}>{path}</code>
              <span className="subtle">{how}</span>
            </button>
          </li>
        ))}
      </ul>
      {count > first.length && <p className="subtle">The first {first.length} are listed.</p>}
    </Dialog>
  );
}
