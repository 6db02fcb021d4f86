import type { Repairs } from '../repairs';
import { commonPrefix } from './common-prefix';
import { doubledQuotes, escapedJson, joinedLiterals } from './escaped';
import { hardWrap } from './hard-wrap';
import { htmlEntities, htmlPage } from './html';
import { logPrefix } from './log-prefix';
import { blockQuote, codeFence, inlineMarks } from './markdown';
import { chunkSizes, colourCodes, curlMessage, httpHeaders, xssiPrefix } from './terminal';
import { base64, percentEscapes } from './transfer';
import type { Wrapping } from './wrapping';

/** From the outside in, as they are usually added. */
const WRAPPINGS: Wrapping[] = [
  colourCodes,
  chunkSizes,
  httpHeaders,
  blockQuote,
  logPrefix,
  codeFence,
  inlineMarks,
  commonPrefix,
  curlMessage,
  xssiPrefix,
  percentEscapes,
  base64,
  hardWrap,
  htmlPage,
  htmlEntities,
  joinedLiterals,
  escapedJson,
  doubledQuotes,
];
const MOST_LAYERS = 4;

/** Removes what logs, terminals, chats and web pages put around a text, in any combination. */
export function unwrap(pasted: string, repairs: Repairs): string {
  let text = pasted;
  for (let layer = 0, before = ''; layer < MOST_LAYERS && text !== before; layer++) {
    before = text;
    for (const { kind, message, remove } of WRAPPINGS) {
      const inner = remove(text);
      if (inner !== text) repairs.add(kind, message);
      text = inner;
    }
  }
  return text;
}
