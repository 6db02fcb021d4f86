import type { Rule } from '../../../types/rules';
import { hide, ignoring } from '../hiding';
import type { Edge } from '../relations';
import { isWritten, type Subject } from '../subject';
import { canAnnotate, targetOf } from '../targets';
import { rulesOf, type Strategy } from './strategy';

/** The relations of a cut's target over which the writer would get back to the cut. */
function waysBack(subject: Subject, cut: Edge): Edge[] {
  const { relations } = subject;
  const isFollowed = (edge: Edge): boolean => isWritten(subject, edge);
  const owners = relations.family(cut.owner);
  return cut.targets
    .flatMap((target) => relations.from(target))
    .filter(isFollowed)
    .filter((edge) => {
      const reached = relations.distances(edge.targets, isFollowed);
      return owners.some((owner) => reached.has(owner));
    });
}

function ignoreOn(subject: Subject, edge: Edge, hidden: Edge[]): Rule {
  const existing = subject.existing.find('ignoreProperties', edge.owner, edge.field.name);
  const names = hidden.flatMap(({ field }) => subject.namesOf(field));
  return { ...targetOf(subject, edge), ...ignoring(existing, names) };
}

function rulesFor(subject: Subject, cut: Edge): Rule[] {
  const hidden = waysBack(subject, cut);
  if (!canAnnotate(subject, cut) || hidden.length === 0) return [hide(subject, cut)];
  const partner = subject.relations.partnerOf(cut);
  const isTwoWay = partner && isWritten(subject, partner) && canAnnotate(subject, partner);
  return [...(isTwoWay ? [ignoreOn(subject, partner, [cut])] : []), ignoreOn(subject, cut, hidden)];
}

export const ignoreProperties: Strategy = {
  kind: 'ignore-properties',
  title: '@JsonIgnoreProperties',
  libraries: ['jackson'],
  propose: (subject, cuts) => [
    {
      rules: rulesOf(
        subject,
        cuts.flatMap((cut) => rulesFor(subject, cut)),
      ),
      summary: 'Each side keeps the other, without its way back.',
    },
  ],
};
