import type { Analysis } from '../../types/analysis';
import type { ErrorReport, Finding } from '../../types/diagnosis';
import type { Model } from '../../types/model';
import { findConflictingCopies } from './conflicting-copies';
import { findDanglingReferences } from './dangling-reference';
import { findDuplicateElements } from './duplicate-element';
import { findLazyFanout } from './lazy-fanout';
import { findProxyLeaks } from './proxy-leak';
import { findRepeatedData } from './repeated-data';
import { findSensitiveFields } from './sensitive-field';
import { findToStringKeys } from './tostring-key';
import { findUnsafeNumbers } from './unsafe-number';

const FINDERS = [
  findSensitiveFields,
  findProxyLeaks,
  findDanglingReferences,
  findConflictingCopies,
  findDuplicateElements,
  findUnsafeNumbers,
  findToStringKeys,
  findRepeatedData,
  findLazyFanout,
];

/** What is wrong or wasteful in a payload: the server's error, then problems, then hints. */
export function collectFindings(analysis: Analysis, model: Model): Finding[] {
  const { graph, error, isSketch } = analysis;
  const inData = isSketch ? [] : FINDERS.flatMap((find) => find({ graph, model, analysis }));
  return error ? [errorFinding(error), ...inData] : inData;
}

/** The explanation already says what to do, so there is no separate advice. */
function errorFinding({ kind, headline, explanation }: ErrorReport): Finding {
  return { kind, severity: 'problem', message: `${headline} ${explanation}`, advice: '', count: 1 };
}
