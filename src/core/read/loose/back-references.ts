import { NONE, type NodeId } from '../../types/graph';
import type { Cursor } from './cursor';
import type { Draft } from './draft';
import { ARRAY } from './openers';

const NODE_MARKER = /\[Circular(?: \*(\d+))?\]/y;
const PYTHON_MARKER = /\{\.\.\.\}|\[\.\.\.\]|<Recursion on (\w+) with id=\d+>/y;
const DATACLASS_MARKER = /\.\.\./y;
const NEAREST_ANCESTORS = 64;

/** The open list under the same key, or else the outermost one. */
function likeliestList(draft: Draft, key: string | undefined): NodeId {
  const lists = draft.open.slice(-NEAREST_ANCESTORS).filter(({ opener }) => opener.closer === ']');
  return (lists.findLast((list) => key !== undefined && list.key === key) ?? lists.at(0))?.node ?? NONE;
}

/** Takes what Node or Python prints for a value that it is already inside of. */
export function takeBackReference(
  cursor: Cursor,
  draft: Draft,
  key: string | undefined,
  mayBePython: boolean,
): boolean {
  const node = cursor.take(NODE_MARKER, 'printed-marker');
  if (node) {
    draft.addBackReference(key, node[0], draft.labelled(node[1]));
    return true;
  }
  const isInDataclass =
    draft.open.at(-1)!.opener.className !== undefined && draft.open.at(-1)!.opener.closer === ')';
  const python =
    mayBePython &&
    cursor.take(isInDataclass && cursor.next === '.' ? DATACLASS_MARKER : PYTHON_MARKER, 'printed-marker');
  if (!python) return false;
  if (isInDataclass && python[0] === '[...]') {
    // The list is real, and the dots stand for its one element.
    draft.begin(key, ARRAY);
    draft.addBackReference(undefined, '[Circular]', NONE);
    draft.end();
    return true;
  }
  const isList = python[0] === '[...]' || python[1] === 'list';
  draft.addBackReference(key, '[Circular]', isList ? likeliestList(draft, key) : NONE);
  return true;
}
