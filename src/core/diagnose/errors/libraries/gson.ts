import { allMatches, message } from '../error-text';
import { type ErrorReader, lookAlikeReport, unnamedLoopReport } from '../reports';

const OVERFLOW = message`StackOverflowError`;
const OBJECT_FRAME = message`ReflectiveTypeAdapterFactory${String.raw`[$.]?`}Adapter.write`;
const ANY_WRITE_FRAME = message`gson.internal.bind.${String.raw`[\w$\n]{1,80}`}.write`;
const ADAPTER_FRAME = message`Gson.getAdapter`;
const TYPE_FRAME = message`Gson${String.raw`\$?`}Types.resolve`;
const LEAST_FRAMES_ALONE = 3;

export const readGson: ErrorReader = (text) => {
  const count = (frame: RegExp): number => allMatches(text, frame).length;
  const objectFrames = count(OBJECT_FRAME);
  const overflowed = OVERFLOW.test(text);
  const typeFrames = count(ADAPTER_FRAME) + count(TYPE_FRAME);
  if (overflowed && typeFrames >= 2 && typeFrames > objectFrames) {
    return lookAlikeReport('Gson', 'type-recursion', {
      headline: 'Not a cycle in the data: Gson overflowed the stack while it explored a class.',
      explanation:
        'A field’s type leads to ever more types, as a recursive generic or a framework class such as a View, Context or Thread does. Mark that field transient, or register a TypeAdapter for it. The trace does not name it.',
    });
  }
  if (overflowed ? objectFrames + count(ANY_WRITE_FRAME) === 0 : objectFrames < LEAST_FRAMES_ALONE)
    return undefined;
  return unnamedLoopReport(
    'Gson',
    'Gson’s trace shows only its own adapters. Paste what it wrote before it failed: call gson.toJson(value, writer) with a StringWriter, catch the StackOverflowError and print the writer. Then mark the back reference transient, or return a DTO.',
  );
};
