import type { KeyboardEvent } from 'react';
import type { Row } from '../../worker/tree/rows';
import { hasCommandKey } from '../controls/shortcuts';
import { copy } from '../state/notices';
import { type TreeController, treeQuestions } from './tree-controller';

export function isReference(row: Row): boolean {
  return row.kind === 'cycle' || row.kind === 'shared';
}

export function toggleRow(tree: TreeController, row: Row, deep = false): void {
  if (row.isOpen !== undefined)
    tree.change({ do: row.isOpen ? 'close' : deep ? 'open-deep' : 'open', row: row.key });
}

function actionOnRow(
  tree: TreeController,
  key: string,
  pageSize: number,
): ((row: Row) => unknown) | undefined {
  const moveBy = (rows: number) => (row: Row) => tree.moveFrom(row.key, rows);
  switch (key) {
    case 'ArrowDown':
      return moveBy(1);
    case 'ArrowUp':
      return moveBy(-1);
    case 'PageDown':
      return moveBy(pageSize);
    case 'PageUp':
      return moveBy(-pageSize);
    case 'Home':
      return moveBy(-Infinity);
    case 'End':
      return moveBy(Infinity);
    case 'ArrowRight':
      return (row) => (row.isOpen ? tree.moveFrom(row.key, 1) : toggleRow(tree, row));
    case 'ArrowLeft':
      return (row) => (row.isOpen ? toggleRow(tree, row) : tree.moveFrom(row.key, 'parent'));
    case 'Enter':
      return (row) => (isReference(row) ? tree.jumpToTarget(row.key) : toggleRow(tree, row));
    case ' ':
      return (row) => toggleRow(tree, row);
    case '*':
      return (row) => tree.change({ do: 'open-deep', row: row.key });
    default:
      return undefined;
  }
}

/** Returns false for a key that the tree does not use. */
export function handleTreeKey(tree: TreeController, event: KeyboardEvent, pageSize: number): boolean {
  const { key } = event;
  if (hasCommandKey(event)) {
    if (key !== 'c' || getSelection()?.toString()) return false;
    tree.withCursor((row) => copy('value', treeQuestions.value(tree.ref, row.key)));
  } else if (event.altKey && (key === 'ArrowLeft' || key === 'ArrowRight')) {
    tree.withCursor(() => tree.travel(key === 'ArrowLeft' ? 'back' : 'forward'));
  } else if (key.toLowerCase() === 'n') {
    tree.stepToCycle(event.shiftKey ? -1 : 1);
  } else {
    const action = actionOnRow(tree, key, pageSize);
    if (!action) return false;
    tree.withCursor(action);
  }
  return true;
}
