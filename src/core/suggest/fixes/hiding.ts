import type { Rule, RuleOf, Rules } from '../../types/rules';
import type { Edge } from './relations';
import type { Subject } from './subject';
import { canAnnotate, mergeRules, targetOf } from './targets';

/** Adds names to the `@JsonIgnoreProperties` that a type or one of its fields may have already. */
export function ignoring(
  existing: RuleOf<'ignoreProperties'> | undefined,
  names: string[],
): Omit<RuleOf<'ignoreProperties'>, 'type'> {
  const all = [...new Set([...(existing?.names ?? []), ...names])];
  return { kind: 'ignoreProperties', names: all, ...(existing?.allowSetters ? { allowSetters: true } : {}) };
}

/** The plainest rule with which the stack's library leaves a field out. */
export function hide(subject: Subject, edge: Edge): Rule {
  const { existing, stack } = subject;
  const target = targetOf(subject, edge);
  if (stack.library === 'gson') return { ...target, kind: 'exclude' };
  if (stack.library === 'jsonb') return { ...target, kind: 'jsonbTransient' };
  if (stack.library === 'fastjson') {
    return {
      ...existing.find('jsonField', edge.owner, edge.field.name),
      ...target,
      kind: 'jsonField',
      serialize: false,
    };
  }
  if (canAnnotate(subject, edge)) return { ...target, kind: 'ignore' };
  const onClass = existing.find('ignoreProperties', edge.owner);
  return { type: edge.owner.name, ...ignoring(onClass, subject.namesOf(edge.field)) };
}

/** The rules under which only the cuts keep a loop from running. */
export function hiding(subject: Subject, cuts: Edge[]): Rules {
  const { base } = subject;
  // fastjson 1 ends loops with `$ref` unasked, and that is what its users want to be rid of.
  const options = base.serializer === 'fastjson' ? { ...base.options, references: false } : base.options;
  return { ...base, options, rules: mergeRules(cuts.map((edge) => hide(subject, edge))) };
}
