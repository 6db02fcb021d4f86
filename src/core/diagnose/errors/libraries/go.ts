import { message } from '../error-text';
import { type ErrorReader, unnamedLoopReport } from '../reports';

const CYCLE = message`encountered a cycle via ${String.raw`((?:map\[\w+\]|\[\d*\]|\*|\w+\.\n?)*(?:interface ?\{\}|\w+))`}`;

export const readGo: ErrorReader = (text) => {
  const type = CYCLE.exec(text)?.[1].replaceAll('\n', '');
  if (type === undefined) return undefined;
  return unnamedLoopReport(
    'Go’s encoding/json',
    'Go names one type on the loop. Look for a field below that type that points back at it, and tag the field `json:"-"` or marshal a struct made for the response.',
    type,
  );
};
