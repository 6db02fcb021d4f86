import { joined, message, NAME } from '../error-text';
import { type ErrorReader, unnamedLoopReport } from '../reports';
import { classOf } from '../steps';

const CIRCULAR = message`A circular reference has been detected ${String.raw`(?:w|\(\s?c)`}`;
const CLASS = message`object of class "${NAME}"`;

export const readSymfony: ErrorReader = (text) => {
  if (!CIRCULAR.test(text)) return undefined;
  return unnamedLoopReport(
    'Symfony’s serializer',
    'Look for a relation below that class that points back at it, and leave it out with #[Groups] or #[Ignore]. To see the fields, set a circular_reference_handler that returns "[Circular]" and paste the response.',
    classOf(joined(CLASS.exec(text)?.[1] ?? '')).type,
  );
};
