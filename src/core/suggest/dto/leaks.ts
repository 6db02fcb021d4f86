import { findProxyLeaks } from '../../diagnose/findings/proxy-leak';
import { findSensitiveFields } from '../../diagnose/findings/sensitive-field';
import type { Analysis } from '../../types/analysis';
import type { Caution } from '../../types/dto';
import { NONE } from '../../types/graph';
import type { Model, TypeId } from '../../types/model';

/** By type and `Field.name`: the fields that a finding is about, or that hold a map which one is about. */
export type Leaks = Map<TypeId, Map<string, Caution>>;

function findLeaks(analysis: Analysis, model: Model): Leaks {
  const { graph } = analysis;
  const subject = { graph, model, analysis };
  const leaks: Leaks = new Map();
  for (const { kind, node = NONE } of [...findSensitiveFields(subject), ...findProxyLeaks(subject)]) {
    for (let member = node; member !== NONE && member !== graph.root; member = graph.parent[member]) {
      const owner = model.typeOf[graph.parent[member]];
      if (owner < 0) continue;
      const fields = leaks.get(owner) ?? new Map<string, Caution>();
      leaks.set(owner, fields.set(graph.keyOf(member) ?? '', kind === 'proxy-leak' ? 'proxy' : 'sensitive'));
      break;
    }
  }
  return leaks;
}

const known = new WeakMap<Model, Leaks>();

export function leaksOf(analysis: Analysis, model: Model): Leaks {
  const leaks = known.get(model) ?? findLeaks(analysis, model);
  known.set(model, leaks);
  return leaks;
}
