import pluralize from 'pluralize';
import { ENTITY_WORDS, IDENTIFIER_WORDS, RELATION_WORDS, VALUE_WORDS } from './vocabulary';

/** What a field's name suggests about the number or string in it. */
export type NameKind = 'foreign-key' | 'value' | 'relation' | 'entity' | 'unknown';

const LONGEST_NAME = 80;
const COUNTING_PREFIXES = new Set(['num', 'number', 'max', 'min', 'total', 'is', 'has', 'avg', 'count', 'n']);
const ORDERING_PREFIXES = new Set(['sort', 'display', 'tab', 'menu', 'list', 'row', 'step', 'z']);

/** The lower-case words of a camelCase, snake_case or kebab-case name. */
export function wordsOf(name: string): string[] {
  const words = name.slice(0, LONGEST_NAME).match(/\p{Lu}+s?(?!\p{Ll})|\p{Lu}?\p{Ll}+|\p{Lo}+/gu) ?? [];
  return words.map((word) => word.toLowerCase());
}

/** The thing that a name is about: `line` for `orderLines`. */
export function nounOf(name: string): string {
  const words = wordsOf(name);
  if (words.length > 1 && /^(?:list|set|map|ref|entity|dto)$/.test(words[words.length - 1])) words.pop();
  return pluralize.singular(words.at(-1) ?? '');
}

export function isPlural(name: string): boolean {
  const last = wordsOf(name).at(-1) ?? '';
  return pluralize.singular(last) !== last;
}

export function kindOfName(name: string): NameKind {
  const words = wordsOf(name);
  const noun = nounOf(name);
  if (IDENTIFIER_WORDS.has(noun)) return 'foreign-key';
  if (VALUE_WORDS.has(noun) || (words.length > 1 && COUNTING_PREFIXES.has(words[0]))) return 'value';
  if (noun === 'order' && ORDERING_PREFIXES.has(words[0])) return 'value';
  if (RELATION_WORDS.has(noun)) return 'relation';
  return ENTITY_WORDS.has(noun) ? 'entity' : 'unknown';
}
