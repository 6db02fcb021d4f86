import type { ErrorStep } from '../../../types/diagnosis';
import { allMatches, joined, message, NAME } from '../error-text';
import { type ErrorReader, loopReport, unnamedLoopReport } from '../reports';
import { classOf, guessLoopStart, splitAt } from '../steps';

/** Other languages, spreadsheets and dependency injectors use the same words. */
const OTHER_TOOL = /Exception\b|reference detected (?:in|for|between|at|on) /;
const CIRCULAR = message`Circular reference detected`;
const PYTHON = /ValueError|Traceback|\.py\b/;
const NOTE = message`when serializing ${String.raw`([\w.]+)`} ${String.raw`(?:item\s?(?:['"]${NAME}['"](?!\w)|(\d+))|object)`}`;
const USES_DEFAULT = /\bdefault ?= ?\w|\b_default\(/;

/** The notes come innermost first. */
function stepsOf(text: string): ErrorStep[] {
  const steps: ErrorStep[] = [];
  let owner: ReturnType<typeof classOf> = { type: null };
  for (const [, container, key, index] of allMatches(text, NOTE).reverse()) {
    const isElement = index !== undefined && !/dict/i.test(container);
    if (isElement && steps.length > 0) steps[steps.length - 1].many = true;
    else if (!isElement && (key ?? index) !== undefined)
      steps.push({ field: joined(key ?? index), ...owner });
    owner = (key ?? index) === undefined ? classOf(container) : { type: null };
  }
  return steps;
}

export const readPython: ErrorReader = (text) => {
  const start = text.search(CIRCULAR);
  if (start === -1 || (OTHER_TOOL.test(text) && !PYTHON.test(text))) return undefined;
  const falseAlarm = USES_DEFAULT.test(text)
    ? 'This call has a default= function: if that returns its argument unchanged, there is no cycle, and it should raise TypeError instead.'
    : 'A default= function that returns its argument unchanged gives the same error without any cycle.';
  const path = stepsOf(text.slice(start));
  if (path.length === 0) {
    return unnamedLoopReport(
      'Python',
      `${falseAlarm} To see a real loop, paste the output of print(value), which marks it with {...}.`,
    );
  }
  const route = splitAt(path, guessLoopStart(path, path.at(-1)!.field ?? ''));
  return loopReport(
    'Python',
    route,
    `The notes give the path; where the loop starts on it was inferred from the names. ${falseAlarm}`,
  );
};
