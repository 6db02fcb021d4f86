import type { JSX, MouseEvent } from 'react';
import type { Mark, Row } from '../../worker/tree/rows';
import { Icon } from '../controls/Icon';
import { attempt } from '../state/notices';
import { isReference, toggleRow } from './keyboard';
import type { TreeController } from './tree-controller';

function Marked({ text, mark }: { text: string; mark: Mark | undefined }): JSX.Element {
  if (!mark) return <>{text}</>;
  return (
    <>
      {text.slice(0, mark[0])}
      <mark>{text.slice(...mark)}</mark>
      {text.slice(mark[1])}
    </>
  );
}

function noteOf({ kind, isIncomplete, isInferred }: Row): string | undefined {
  if (kind === 'unknown') return isIncomplete ? 'never sent' : 'a value';
  if (kind === 'dangling') return 'no such object';
  if (isInferred) return 'inferred';
  if (!isIncomplete) return undefined;
  return kind === 'object' || kind === 'array' ? 'the rest never sent' : 'cut off';
}

const REFERENCE_WORDS: Partial<Record<Row['kind'], string>> = {
  cycle: 'cycle back to',
  shared: 'shared reference to',
  dangling: 'dangling reference to',
};

function accessibleName(row: Row): string {
  const value = [REFERENCE_WORDS[row.kind], row.text].filter(Boolean).join(' ');
  const described = [value, noteOf(row)].filter(Boolean).join(', ');
  return row.name === undefined ? described : `${row.name}: ${described}`;
}

function Value({ row, onJump }: { row: Row; onJump(event: MouseEvent): void }): JSX.Element {
  const text = <Marked text={row.text} mark={row.textMark} />;
  if (row.kind === 'dangling') {
    return (
      <span className="reference dangling">
        <Icon name="warning" />
        {text}
      </span>
    );
  }
  if (!isReference(row)) return <span className={`value-${row.kind}`}>{text}</span>;
  const className = `reference ${row.kind} ${row.isInferred ? 'inferred' : ''}`;
  return (
    <span className={className} title="Go to the target (Enter)" onClick={onJump}>
      <Icon name={row.kind === 'cycle' ? 'cycle' : 'shared'} />
      {text}
    </span>
  );
}

interface TreeRowProps {
  id: string;
  tree: TreeController;
  row: Row;
  top: number;
  indent: number;
  isCursor: boolean;
  onMenu(event: MouseEvent): void;
}

export function TreeRow({ id, tree, row, top, indent, isCursor, onMenu }: TreeRowProps): JSX.Element {
  const note = noteOf(row);

  function jump(event: MouseEvent): void {
    event.stopPropagation();
    attempt(tree.jumpToTarget(row.key));
  }

  function click(event: MouseEvent): void {
    tree.update({ cursor: row.key });
    const isOnTwisty = (event.target as Element).classList.contains('twisty');
    if (isOnTwisty || event.detail === 2) toggleRow(tree, row, event.altKey);
  }

  return (
    <div
      id={id}
      role="treeitem"
      className={`tree-row ${row.isLit ? 'lit' : ''}`}
      style={{ top, paddingLeft: indent }}
      aria-label={accessibleName(row)}
      aria-level={row.level + 1}
      aria-posinset={row.position + 1}
      aria-setsize={row.siblingCount}
      aria-expanded={row.isOpen}
      aria-selected={isCursor}
      onClick={click}
      onContextMenu={onMenu}
    >
      <span className="twisty" />
      {row.name !== undefined && (
        <span className={typeof row.name === 'number' ? 'row-index' : 'row-key'}>
          <Marked text={row.name === '' ? '""' : String(row.name)} mark={row.nameMark} />
        </span>
      )}
      {row.kind !== 'unknown' && <Value row={row} onJump={jump} />}
      {note && <span className="row-note">{note}</span>}
      {row.preview && <span className="row-preview">{row.preview}</span>}
    </div>
  );
}
