import type { ErrorStep } from '../../../types/diagnosis';
import { isPlural } from '../../names';
import { allMatches, joined, message, NAME } from '../error-text';
import { type ErrorReader, loopReport, unnamedLoopReport } from '../reports';
import { classOf, splitAt } from '../steps';

/** A class name goes on in the next line only when that line is nothing but more of it. */
const CLASS = String.raw`([\w$.]+(?:\n(?!at\s|\.\.)[\w$.]+(?=\n|$| at | Caused))*)`;
const PROPERTY = message`Unable to serialize property '${NAME}' from ${CLASS}`;
const RECURSION = message`Recursive reference has been found in class ${String.raw`(?:c\s?l\s?a\s?s\s?s\s)?`} ${CLASS}`;

function classIn(captured: string): ReturnType<typeof classOf> {
  return classOf(joined(captured).replace(/\.+$/, ''));
}

export const readYasson: ErrorReader = (text) => {
  const recursion = RECURSION.exec(text);
  if (!recursion) return undefined;
  const { type } = classIn(recursion[1]);
  const before = allMatches(text.slice(0, recursion.index), PROPERTY);
  // Some loggers print the root cause first.
  const lines = before.length > 0 ? before : allMatches(text, PROPERTY).reverse();
  const path = lines
    .map(([, name, owner]): ErrorStep => ({
      field: joined(name),
      ...classIn(owner),
      many: isPlural(joined(name)),
    }))
    // A wrapper repeats the message of its cause.
    .filter((step, index, all) => step.field !== all[index - 1]?.field || step.type !== all[index - 1].type);
  const start = path.findIndex((step) => step.type === type);
  if (start === -1) {
    return unnamedLoopReport(
      'Yasson',
      'Paste the whole trace: its "Unable to serialize property" lines name the fields.',
      type,
    );
  }
  return loopReport(
    'Yasson',
    splitAt(path, start),
    `Yasson came back to the ${type} that it was still writing. Mark one of these fields @JsonbTransient, or return a DTO.`,
  );
};
