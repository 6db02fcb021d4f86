import type { Cursor } from './cursor';

/** How a container is written. */
export interface Opener {
  isObject: boolean;
  closer: string;
  /** Matches what stands between a key and its value. */
  separator: RegExp;
  className?: string;
  /** The number in Node's `<ref *1>`. */
  label?: string;
}

const COLON = /:/y;
const ARROW = /=>/y;
const EQUALS = /=/y;
export const OBJECT: Opener = { isObject: true, closer: '}', separator: COLON };
export const ARRAY: Opener = { isObject: false, closer: ']', separator: COLON };

const LABEL = /<ref \*(\d+)>\s*/y;
const NODE_COLLECTION = /(Map|Set)(?:\(\d+\))? \{/y;
const NAMED_ARRAY = /(?:(?:Tree|Hash|LinkedHash)?Set|(?:[A-Z][\w$]{0,80})?\(\d+\)[ \u00a0])\[/y;
const NAMED_OBJECT = /(?:\[(?:\w{1,80}): null prototype\]|([A-Za-z_$][\w$]{0,80})(?: \[\w{1,80}\])?) \{/y;
const DATACLASS = /([A-Za-z_][\w.]{0,80})\((?=\s*[A-Za-z_]\w{0,80}=)/y;
const DATACLASS_NAME = /^(?:[A-Z]\w*|namespace)$/;
const PYTHON_SET = /\{(?=\s*(?:'[^'\n]{0,200}'|-?\d{1,30})\s*[,}])/y;
const TUPLE = /\(/y;

function takeBracket(cursor: Cursor): Opener | undefined {
  if (cursor.next === '[' && !cursor.peek(NAMED_OBJECT)) {
    cursor.at++;
    return ARRAY;
  }
  if (cursor.next === '{') {
    if (cursor.take(PYTHON_SET, 'collection')) return { ...ARRAY, closer: '}' };
    cursor.at++;
    return OBJECT;
  }
  const collection = cursor.take(NODE_COLLECTION, 'collection');
  if (collection) return { isObject: collection[1] === 'Map', closer: '}', separator: ARROW };
  if (cursor.take(NAMED_ARRAY, 'collection')) return ARRAY;
  const named = cursor.take(NAMED_OBJECT, 'class-name');
  if (named) return { ...OBJECT, className: named[1] === 'Object' ? undefined : named[1] };
  const className = cursor.peek(DATACLASS)?.[1];
  if (className !== undefined && DATACLASS_NAME.test(className)) {
    cursor.take(DATACLASS, 'class-name');
    return { isObject: true, closer: ')', separator: EQUALS, className };
  }
  return cursor.take(TUPLE, 'collection') ? { ...ARRAY, closer: ')' } : undefined;
}

/** Moves past the opening of a container, if one is next. */
export function takeOpener(cursor: Cursor): Opener | undefined {
  const label = cursor.next === '<' ? cursor.take(LABEL)?.[1] : undefined;
  const opener = takeBracket(cursor);
  return opener && label ? { ...opener, label } : opener;
}
