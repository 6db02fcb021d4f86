import { type Graph, Kind, NONE } from '../../types/graph';
import type { KeyId } from '../../types/keys';
import { isPlural, kindOfName, nounOf, wordsOf } from '../field-names';
import type { ObjectClass } from './classes';
import type { GeneratedIds } from './generated-ids';
import type { Reading } from './readings';

/** Roles whose target is nearly always of the owner's own class. */
const SAME_CLASS_NOUN =
  /^(?:parent|child|next|prev|previous|peer|sibling|twin|self|me|spouse|partner|manager|boss|supervisor|mentor|buddy|pal|friend|follower|following|father|mother|predecessor|successor|prerequisite|dependency|left|right|neighbou?r|related)$/;
const NATURAL_KEY_NOUN = /^(?:name|username|login|handle|email|ref|title|label|path|hostname)$/;

/** Weighs the evidence that a reading is right. A wrong link is worse than a missing one. */
export class Clues {
  /** The payload has shown that it uses identities. */
  isProven: boolean;
  /** The nouns of the fields known to hold each class. */
  private readonly nouns = new Map<ObjectClass, Set<string>>();
  private readonly linkedKeys = new Map<ObjectClass, Set<KeyId>>();

  constructor(
    private readonly graph: Graph,
    private readonly generated: GeneratedIds | undefined,
    forced: boolean,
  ) {
    this.isProven = forced || generated !== undefined;
  }

  /** Whether the class starts with a member that is named like an id. */
  hasId(type: ObjectClass): boolean {
    const name = this.graph.keys.names[type.idKey];
    return name !== undefined && (type.idKey === this.generated?.key || kindOfName(name) === 'foreign-key');
  }

  mayHaveId(type: ObjectClass): boolean {
    const name = this.graph.keys.names[type.idKey];
    if (name === undefined) return false;
    if (name.startsWith('@') && type.idKey !== this.generated?.key) return false;
    return this.hasId(type) || NATURAL_KEY_NOUN.test(nounOf(name)) || kindOfName(name) === 'unknown';
  }

  learn({ field, type }: Reading): void {
    this.isProven = true;
    if (field.nameKind !== 'relation') this.nounsOf(type).add(nounOf(field.name));
    this.linkedKeys.set(type, (this.linkedKeys.get(type) ?? new Set<KeyId>()).add(field.key));
  }

  /** The field is named after the class, as `invoice` is for the objects in `invoices`. */
  isNamedAfter({ field, type }: Pick<Reading, 'field' | 'type'>): boolean {
    return this.nounsOf(type).has(nounOf(field.name)) || (this.linkedKeys.get(type)?.has(field.key) ?? false);
  }

  isSameClassRole({ field, type }: Reading): boolean {
    return field.owner === type && wordsOf(field.name).length > 0 && SAME_CLASS_NOUN.test(nounOf(field.name));
  }

  /** A field that holds the id of an object around it, as the far side of a relation does. */
  isBackReference(reading: Reading): boolean {
    const { field, type, distinct } = reading;
    if (!reading.pointsBack || (!field.isList && isPlural(field.name))) return false;
    if (reading.pointsOnlyAtItself) return this.isProven && this.isSameClassRole(reading);
    if (!this.isProven && !(this.hasId(type) && field.owner && this.hasId(field.owner))) return false;
    if (field.nameKind !== 'unknown' || this.isNamedAfter(reading)) return true;
    const points = [
      this.isProven ? 2 : 0,
      Math.min(2 * (distinct - 1), 4),
      reading.isDistinctive ? 2 : 0,
      this.isAmongRelations(reading) ? 1 : 0,
    ];
    return points.reduce((sum, point) => sum + point) >= 3;
  }

  /** A field that holds the ids of objects written elsewhere. `isOnlyFit` says that no other class has them all. */
  isCrossReference(reading: Reading, isOnlyFit: boolean): boolean {
    const { field, type, distinct } = reading;
    if (!this.isProven || reading.pointsOnlyAtItself) return false;
    if (this.isNamedAfter(reading) || this.isSameClassRole(reading)) return true;
    if (!isOnlyFit || !(this.hasId(type) || this.linkedKeys.has(type))) return false;
    if (!field.isList && isPlural(field.name)) return false;
    const shared = type.idKey === this.generated?.key ? this.generated.shared : undefined;
    if (reading.isDistinctive && reading.forward === 0)
      return field.nameKind !== 'unknown' || this.isAmongRelations(reading);
    if (!shared) return false;
    const chance = (type.objects.length / shared.objects.length) ** distinct;
    return field.nameKind === 'unknown'
      ? chance < 0.01
      : reading.forward === 0 && this.isAmongRelations(reading);
  }

  /** Classes tend to declare their plain values first and their relations last. */
  private isAmongRelations({ field }: Reading): boolean {
    const { graph } = this;
    const member = field.isList ? graph.parent[field.values[0]] : field.values[0];
    for (
      let later = graph.next[member], looked = 0;
      later !== NONE && looked < 8;
      later = graph.next[later], looked++
    ) {
      if (graph.isContainer(later) || graph.kind[later] === Kind.Null) continue;
      const kind = kindOfName(graph.keyOf(later) ?? '');
      if (graph.kind[later] !== graph.kind[field.values[0]] || kind === 'value' || kind === 'foreign-key')
        return field.isList;
    }
    return true;
  }

  private nounsOf(type: ObjectClass): Set<string> {
    let nouns = this.nouns.get(type);
    if (!nouns) {
      const names = [...type.holderKeys].flatMap((key) => this.graph.keys.names[key] ?? []);
      const idWords = wordsOf(this.graph.keys.names[type.idKey] ?? '');
      // `orderId` as the first member names the class too.
      nouns = new Set([...names.map(nounOf), ...idWords.slice(-2, -1)]);
      nouns.delete('');
      this.nouns.set(type, nouns);
    }
    return nouns;
  }
}
