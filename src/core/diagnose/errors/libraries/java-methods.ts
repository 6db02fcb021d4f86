import { allMatches, message } from '../error-text';
import { type ErrorReader, lookAlikeReport } from '../reports';
import { classOf } from '../steps';

const OVERFLOW = message`StackOverflowError`;
const FRAME = /(?<![\w$.])(?!java\.|jdk\.|kotlin\.|org\.hibernate\.)([\w$.]+)\.(toString|hashCode|equals)\(/;

/** Generated `toString`, `hashCode` and `equals` follow both sides of a relation, as a serializer does. */
export const readJavaMethods: ErrorReader = (text) => {
  const frames = OVERFLOW.test(text) ? allMatches(text, FRAME) : [];
  const classes = [...new Set(frames.map(([, owner]) => classOf(owner).type))];
  if (frames.length <= classes.length) return undefined;
  const method = `${frames[0][2]}()`;
  const report = lookAlikeReport('Java', 'recursive-method', {
    headline: `The cycle is in ${method} of ${classes.slice(0, 6).join(' and ')}, not in the JSON.`,
    explanation: `Leave the relation out of ${method}. With Lombok’s @Data, mark the field @ToString.Exclude and @EqualsAndHashCode.Exclude; JSON annotations do not help here.`,
  });
  return { ...report, cyclic: true };
};
