import type { Analysis } from '../../types/analysis';
import type { Finding } from '../../types/diagnosis';
import type { Model } from '../../types/model';

/** What is wrong or wasteful in a payload: problems first, then hints. */
export function collectFindings({ error }: Analysis, _model: Model): Finding[] {
  if (!error) return [];
  const message = `${error.headline} ${error.explanation}`;
  return [{ kind: error.kind, severity: 'problem', message, advice: '', count: 1 }];
}
