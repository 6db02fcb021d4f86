import type { TypeId } from '../../core/types/model';
import { perSession, type Session } from '../session';

const loopsByField = perSession(({ analysis: { graph }, model, loops }) => {
  const byField = new Map<string, number[]>();
  loops.forEach(({ steps }, index) => {
    for (const field of new Set(
      steps.map((step) => `${model.typeOf[graph.parent[step]]} ${graph.keyOf(step)}`),
    )) {
      byField.set(field, [...(byField.get(field) ?? []), index]);
    }
  });
  return byField;
});

/** The loops that run through a field, as indexes into the session's. */
export function loopsThrough(session: Session, type: TypeId, field: string): number[] {
  return loopsByField(session).get(`${type} ${field}`) ?? [];
}
