import type { Analysis } from '../core/types/analysis';
import { understand, type Understanding } from '../core/understand';

/** The payload's model under `--source` and `--root`. The Java parser loads only when it is needed. */
export async function understandWithOptions(
  analysis: Analysis,
  options: { source?: string[]; root?: string },
): Promise<Understanding> {
  const source = options.source && (await (await import('./source')).loadSource(options.source));
  return understand(analysis, { source, rootClass: options.root });
}
