import type { ObjectType, TypeId } from '../../types/model';
import type { Properties, Property } from './properties';
import { isCollection } from './shape';

/** A type that expands to at most this many objects is nested wherever it appears. */
const SMALL_EXPANSION = 64;
/** What a list of shared objects counts for, since each owner repeats them. */
const SHARED_LIST_WEIGHT = 4;

export type RelationProperty = Property & { target: ObjectType };

export const isShared = ({ field }: Property): boolean =>
  field.relation?.cardinality.startsWith('many') ?? false;

/** Where the types lie as seen from the endpoint's root. */
export class TypeLayout {
  /** The fewest relations from the root to each type that it reaches. */
  readonly depths = new Map<TypeId, number>();
  private readonly weights = new Map<TypeId, number>();

  constructor(
    private readonly properties: Properties,
    root: ObjectType,
  ) {
    const holders = new Map<TypeId, TypeId[]>([[root.id, []]]);
    this.depths.set(root.id, 0);
    for (const [id, depth] of this.depths) {
      for (const { target } of this.relationsOf(properties.model.types[id])) {
        if (!holders.has(target.id)) {
          holders.set(target.id, []);
          this.depths.set(target.id, depth + 1);
        }
        holders.get(target.id)!.push(id);
      }
    }
    this.weigh(holders);
  }

  /** The relations that a DTO shows by default. */
  relationsOf(type: ObjectType): RelationProperty[] {
    return this.properties
      .of(type)
      .filter((property): property is RelationProperty => !!property.target && !property.caution);
  }

  /** The type leads to no loop, and to few objects. */
  isSelfContained(type: ObjectType): boolean {
    return (this.weights.get(type.id) ?? Infinity) <= SMALL_EXPANSION;
  }

  isDeeper(type: ObjectType, than: ObjectType): boolean {
    return (this.depths.get(type.id) ?? 0) > (this.depths.get(than.id) ?? 0);
  }

  /** From the leaves up. A type on the way to a loop is never ready, and gets no weight. */
  private weigh(holders: Map<TypeId, TypeId[]>): void {
    const relations = (id: TypeId): RelationProperty[] => this.relationsOf(this.properties.model.types[id]);
    const waiting = new Map([...this.depths.keys()].map((id) => [id, relations(id).length]));
    const ready = [...waiting.keys()].filter((id) => waiting.get(id) === 0);
    for (const id of ready) {
      let weight = 1;
      for (const relation of relations(id)) {
        const factor = isCollection(relation.type) && isShared(relation) ? SHARED_LIST_WEIGHT : 1;
        weight += factor * this.weights.get(relation.target.id)!;
      }
      this.weights.set(id, weight);
      for (const holder of holders.get(id)!) {
        waiting.set(holder, waiting.get(holder)! - 1);
        if (waiting.get(holder) === 0) ready.push(holder);
      }
    }
  }
}
