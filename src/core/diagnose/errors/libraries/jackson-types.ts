import { joined, message, NAME } from '../error-text';
import { chainAfter } from '../reference-chain';
import { type ErrorReader, lookAlikeReport } from '../reports';
import { classOf, nameOf } from '../steps';

const NO_SERIALIZER = message`No serializer found for class ${NAME} and no properties`;
const JAVA_TIME = message`Java 8 date/time type ${NAME} not supported by default`;
const HIDDEN_TIME = message`[simple type, class ${String.raw`(java\.time\.[\w\n]+)`}]`;

const WHERE_TO_LOOK = 'To see the field, paste the full trace with its reference chain.';

/** Classes that Jackson cannot write. */
export const readJacksonTypes: ErrorReader = (text) => {
  const time = JAVA_TIME.exec(text) ?? HIDDEN_TIME.exec(text);
  const match = time ?? NO_SERIALIZER.exec(text);
  if (!match) return undefined;
  const { type } = classOf(joined(match[1]).replace(/[`'"]/g, ''));
  const path = chainAfter(text, match.index);
  const field = path.length > 0 ? nameOf(path.at(-1)!) : 'a field';
  const hint = path.length > 0 ? '' : ` ${WHERE_TO_LOOK}`;
  return time
    ? lookAlikeReport('Jackson', 'java-time', {
        headline: `Not a cycle: ${field} is of type ${type}, and Jackson has no module for java.time.`,
        explanation: `Add jackson-datatype-jsr310 and register JavaTimeModule, or use the ObjectMapper that Spring Boot configures instead of a new one.${hint}`,
        path,
      })
    : lookAlikeReport('Jackson', 'no-getters', {
        headline: `Not a cycle: ${field} is of type ${type}, in which Jackson finds nothing to write.`,
        explanation: `Give ${type} public getters, or mark its fields with @JsonProperty. Turning off FAIL_ON_EMPTY_BEANS only sends {} instead.${hint}`,
        path,
      });
};
