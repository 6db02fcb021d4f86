import { joined, message, NAME } from '../error-text';
import { CHAIN, chainAfter } from '../reference-chain';
import { type ErrorReader, lookAlikeReport } from '../reports';
import { classOf, nameOf } from '../steps';

const TYPE_DEFINITION = message`Type definition error: [simple type, class ${NAME}]`;
const WRAPPERS = [
  message`Could not write JSON:`,
  message`Could not write content:`,
  message`JSON encoding error:`,
];

const READING = /Cannot construct instance|Cannot deserialize|JSON parse error|Unrecognized field/;
const LONGEST_CAUSE = 160;

function causeIn(text: string): string {
  return text
    .slice(0, LONGEST_CAUSE)
    .split(/\n|; nested|\(through|"/)[0]
    .trim()
    .replace(/[.\]]$/, '');
}

/** Spring's wrappers, when no other reader knows what is inside them. */
export const readSpring: ErrorReader = (text) => {
  const definition = READING.test(text) ? null : TYPE_DEFINITION.exec(text);
  if (definition) {
    const { type } = classOf(joined(definition[1]));
    return lookAlikeReport('Jackson', 'type-definition', {
      headline: `Jackson could not handle ${type}, and Spring’s message hides why.`,
      explanation: `Either a field of ${type} holds the very object that has it, or ${type} has no getters. Paste the full trace: its "Caused by:" line says which, and names the field.`,
    });
  }

  const wrapper = WRAPPERS.find((pattern) => pattern.test(text))?.exec(text);
  if (!wrapper && !CHAIN.test(text)) return undefined;
  const path = chainAfter(text, wrapper?.index ?? 0);
  const cause = wrapper ? causeIn(text.slice(wrapper.index + wrapper[0].length).trimStart()) : '';
  return lookAlikeReport('Jackson', 'serializer-error', {
    headline: `Jackson failed${path.length > 0 ? ` at ${nameOf(path.at(-1)!)}` : ''}, and the text shows no cycle.`,
    explanation: `${cause ? `The cause given is "${cause}". ` : ''}The last "Caused by:" line of the full trace has the original error.`,
    path,
  });
};
