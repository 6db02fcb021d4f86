import { decodeHTML } from 'entities/decode';
import { END_OF_BLOCK } from '../loose/cursor';
import { blankOut, type Wrapping } from './wrapping';

const PAGE_START = /<(?:!doctype html|html|head|body|pre|code|div|p|h1|span|textarea)(?:\s[^<>]{0,500})?>/i;
const TAG = /<\/?(?!anonymous>|ref \*)([a-z][a-z\d]{0,12}|!doctype)(?:\s[^<>]{0,2000})?\/?>/gi;
const HIDDEN_START = /<(script|style)\b|<!--/gi;
const INLINE_TAG = /^(?:span|a|b|i|u|em|strong|font|wbr)$/i;
const BLOCK_OF_CODE = /^(?:pre|code|textarea)$/i;
const KEY_IN_QUOTES = /[{,]\s*"[^"\n]{0,200}"\s*:/;
const KEY_IN_ENTITIES = /[{[]\s*\\*&(?:amp;)?(?:quot|#0?34|#x22);/;

/** Whether `pattern` occurs before any JSON does, and so is not inside one of its strings. */
function comesBeforeJson(text: string, pattern: RegExp): boolean {
  const at = text.search(pattern);
  return at !== -1 && !KEY_IN_QUOTES.test(text.slice(0, at));
}

function withoutScripts(page: string): string {
  let visible = '';
  let at = 0;
  for (;;) {
    HIDDEN_START.lastIndex = at;
    const start = HIDDEN_START.exec(page);
    if (!start) return visible + page.slice(at);
    const closer = new RegExp(start[1] ? `</${start[1]}\\s*>|$` : '-->|$', 'gi');
    closer.lastIndex = start.index;
    closer.test(page);
    visible += page.slice(at, start.index) + blankOut(page.slice(start.index, closer.lastIndex));
    at = closer.lastIndex;
  }
}

export const htmlPage: Wrapping = {
  kind: 'html',
  message: 'Took the text out of an HTML page.',
  remove(text) {
    if (!comesBeforeJson(text, PAGE_START)) return text;
    const visible = withoutScripts(text).replace(TAG, (_, name: string) => {
      if (BLOCK_OF_CODE.test(name)) return END_OF_BLOCK;
      return INLINE_TAG.test(name) ? '' : '\n';
    });
    return decodeHTML(visible);
  },
};

export const htmlEntities: Wrapping = {
  kind: 'html-entities',
  message: 'Decoded HTML entities such as &quot;.',
  remove: (text) =>
    comesBeforeJson(text, KEY_IN_ENTITIES) && !comesBeforeJson(text, PAGE_START) ? decodeHTML(text) : text,
};
