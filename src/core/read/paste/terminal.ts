import { END_OF_BLOCK } from '../loose/cursor';
import { blankOut, type Wrapping } from './wrapping';

export const colourCodes: Wrapping = {
  kind: 'colour-codes',
  message: 'Removed terminal colour codes.',
  remove: (text) => text.replace(/[\x1b␛]\[[\d;?]{0,40}[A-Za-z]/g, ''),
};

const STATUS_LINE = /^(?:< )?HTTP\/\d(?:\.\d)? \d{3}\b/m;
const HEADER_BLOCK = /^HTTP\/\d(?:\.\d)? \d{3}\b.*\n(?:[\w-]+:.*(?:\n|$)){0,200}/gm;
const VERBOSE_LINE =
  /^(?:[<>*](?: .*)?|[{}] \[\d+ bytes data\])$|\* (?:Connection #\d+ to host|Closing connection|transfer closed).*/gm;

export const httpHeaders: Wrapping = {
  kind: 'http-headers',
  message: 'Skipped the HTTP status line and headers.',
  remove(text) {
    const status = STATUS_LINE.exec(text)?.[0];
    if (!status) return text;
    return status.startsWith('<') ? text.replace(VERBOSE_LINE, '') : text.replace(HEADER_BLOCK, blankOut);
  },
};

const CHUNKED = /^transfer-encoding: ?chunked\n(?:.+\n){0,200}\n(?=[\da-f]{1,8}\n)/im;

export const chunkSizes: Wrapping = {
  kind: 'chunk-sizes',
  message: 'Removed the sizes between the chunks of a raw HTTP body.',
  remove(text) {
    const headers = CHUNKED.exec(text);
    if (!headers) return text;
    const bodyStart = headers.index + headers[0].length;
    return text.slice(0, bodyStart) + text.slice(bodyStart - 1).replace(/\n[\da-f]{1,8}(?:\n|$)/gi, '');
  },
};

export const curlMessage: Wrapping = {
  kind: 'curl-message',
  message: 'Skipped curl’s own error message.',
  remove: (text) =>
    text.replace(/curl: \(\d+\) [^\n"]*(\n\s*\S)?/g, (_, following = '') =>
      // On a terminal the message can come before the body or its last part.
      /[\n{["]$/.test(following) ? following : END_OF_BLOCK + following,
    ),
};

export const xssiPrefix: Wrapping = {
  kind: 'xssi-prefix',
  message: 'Skipped the prefix that guards against script inclusion.',
  remove: (text) =>
    text.replace(
      /^([\s\x1e]{0,20})(?:\)\]\}['’],?|while ?\((?:1|true)\);|for ?\(; ?; ?\);|\{\} ?&&|throw [^;\n]{1,60};)(?=\s*[{[])/m,
      '$1',
    ),
};
