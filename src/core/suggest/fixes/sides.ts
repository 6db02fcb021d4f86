import { simulate } from '../../simulate/simulate';
import type { FixSide } from '../../types/fix';
import { NONE, type NodeId } from '../../types/graph';
import type { ObjectType } from '../../types/model';
import { lossesFrom } from './losses';
import type { Edge } from './relations';
import type { Proposal } from './strategies/strategy';
import type { Subject } from './subject';

/** An endpoint that the proof looks from. */
export interface Viewpoint {
  type: ObjectType;
  /** NONE where the payload has no such object. */
  node: NodeId;
}

const SHOWN_BYTES = 64 * 1024;

/** What the endpoint returns, looking through any envelope. */
export function mainType({ depths }: Subject): ObjectType | undefined {
  const types = [...depths.keys()];
  return types.find(({ role }) => role !== 'envelope') ?? types.at(0);
}

/** An endpoint at the other end of the first cut: `/orders/1`, where this one is `/customers/7`. */
export function otherSide(subject: Subject, [cut]: Edge[]): Viewpoint {
  const { analysis, model } = subject;
  const isOwnerAnother = cut.owner !== mainType(subject) || cut.targets.includes(cut.owner);
  const type = isOwnerAnother ? cut.owner : cut.targets[0];
  const isAnother = (node: NodeId | undefined): boolean => node !== undefined && node !== analysis.graph.root;
  if (!subject.payload) return { type, node: NONE };
  if (isOwnerAnother && isAnother(cut.holder)) return { type, node: cut.holder! };
  const another = model.typeOf.findIndex((id, node) => id === type.id && isAnother(node));
  return { type, node: another === NONE ? model.typeOf.indexOf(type.id) : another };
}

function describeSide(
  subject: Subject,
  proposal: Proposal,
  roots: ObjectType[],
  { type, node }: Viewpoint,
  view?: string,
): FixSide {
  const { payload, analysis } = subject;
  const { rules, commonLosses = [] } = proposal;
  const losses = [...commonLosses, ...lossesFrom(subject, roots, rules, view)];
  const side = { type: type.name, view, losses, isShortened: false, sizeIsLowerBound: false };
  if (!payload || node === NONE) return side;
  const simulation = simulate({ ...payload, rules, view, root: { node }, maxBytes: SHOWN_BYTES });
  if (simulation.outcome === 'fails') return side;
  return {
    ...side,
    json: simulation.text,
    isShortened: simulation.truncated,
    size: analysis.isSketch ? undefined : simulation.size,
    sizeIsLowerBound: simulation.sizeIsLowerBound || analysis.document.ending !== 'complete',
  };
}

export function describeSides(subject: Subject, proposal: Proposal, cuts: Edge[]): FixSide[] {
  const [view, otherView] = proposal.views ?? [];
  const here = { type: mainType(subject)!, node: subject.analysis.graph.root };
  const there = otherSide(subject, cuts);
  return [
    describeSide(subject, proposal, subject.relations.roots, here, view),
    describeSide(subject, proposal, [there.type], there, otherView),
  ];
}
