import { END_OF_BLOCK } from '../loose/cursor';
import type { Wrapping } from './wrapping';

const FENCE =
  /^[ \t]*(?:`{3,}|~{3,})[\w+#-]{0,20}[ \t]*$|^[ \t]*`{3}(?:json\w?)?|(?<!`)`{3}[ \t]*$|^\{(?:code(?::\w+)?|noformat)\}$/gm;
const QUOTE_MARKS = /^ {0,3}(?:> ?){1,8}/gm;
const QUOTED_JSON = /^["“](?=\[?\s*\{\s*"[^"])/;
const ENCLOSED = /^(`+|\*{1,2}|_{1,2}|')(?=[^]{2})/;

export const codeFence: Wrapping = {
  kind: 'code-fence',
  message: 'Removed a Markdown code fence.',
  remove: (text) => text.replace(FENCE, END_OF_BLOCK),
};

export const inlineMarks: Wrapping = {
  kind: 'enclosing-marks',
  message: 'Removed the quotes or Markdown marks around the text.',
  remove(text) {
    const trimmed = text.trim();
    if (QUOTED_JSON.test(trimmed) && /["”]/.test(trimmed.slice(-1))) return trimmed.slice(1, -1);
    const mark = ENCLOSED.exec(trimmed)?.[0];
    return mark && trimmed.endsWith(mark) && !/^'[^']*'\s*:/.test(trimmed)
      ? trimmed.slice(mark.length, -mark.length)
      : text;
  },
};

export const blockQuote: Wrapping = {
  kind: 'block-quote',
  message: 'Removed the ">" that quotes each line.',
  remove(text) {
    const first = text.search(QUOTE_MARKS);
    // A wrapped line of JSON can begin with the same character.
    const continuesJson = /"/.test(text.slice(text.lastIndexOf('\n', first - 2) + 1, first));
    return first === -1 || continuesJson ? text : text.replace(QUOTE_MARKS, '');
  },
};
