import { type Graph, Kind } from '../../types/graph';
import type { ObjectClass } from './classes';
import type { Clues } from './clues';
import type { Field } from './fields';
import type { GeneratedIds } from './generated-ids';
import { readAs, type Reading } from './readings';

const MOST_TARGET_CLASSES = 200;

/** Decides for each field whether it holds ids, and whose, from the strongest evidence to the weakest. */
export class LinkInference {
  readonly linked = new Map<Field, Reading>();
  private readonly fits = new Map<Field, Reading[]>();
  private readonly types: ObjectClass[];

  constructor(
    private readonly graph: Graph,
    classes: ObjectClass[],
    private readonly generated: GeneratedIds | undefined,
    private readonly clues: Clues,
  ) {
    this.types = classes.slice(0, MOST_TARGET_CLASSES).filter((type) => clues.mayHaveId(type));
  }

  run(fields: Field[]): void {
    const rules = [
      this.byUuid,
      this.byFullObjects,
      this.byBackReference,
      this.byBackReference,
      this.byCrossReference,
    ];
    for (const rule of rules) {
      for (const field of fields) {
        const reading = this.linked.has(field) ? undefined : rule.call(this, field);
        if (!reading) continue;
        this.linked.set(field, reading);
        this.clues.learn(reading);
      }
    }
  }

  /** The best reading of a field that the evidence does not settle, for the user to choose. */
  bestGuess(field: Field, mayMiss: boolean): Reading | undefined {
    const readings = mayMiss
      ? this.types.flatMap((type) => readAs(this.graph, field, type, Infinity) ?? [])
      : this.fitsOf(field).filter(({ type }) => this.clues.hasId(type));
    const rank = (reading: Reading): number =>
      (this.clues.isNamedAfter(reading) ? 4 : 0) +
      (reading.pointsBack && !reading.pointsOnlyAtItself ? 2 : 0) +
      (reading.type === field.owner ? 0 : 1) -
      (8 * reading.missing) / field.values.length;
    return readings.toSorted((one, other) => rank(other) - rank(one))[0];
  }

  /** The readings under which every value has exactly one object. */
  private fitsOf(field: Field): Reading[] {
    let readings = this.fits.get(field);
    if (!readings) {
      readings = this.types
        .flatMap((type) => readAs(this.graph, field, type, 0) ?? [])
        .filter(({ type }) => !type.hasRepeats);
      this.fits.set(field, readings);
    }
    return readings;
  }

  /** A generated UUID appears nowhere by chance. */
  private byUuid(field: Field): Reading | undefined {
    const all = this.generated?.shared;
    if (all?.idKind !== Kind.String || field.nameKind === 'foreign-key') return undefined;
    const reading = readAs(this.graph, field, all, Infinity);
    return reading && reading.missing * 2 <= field.values.length ? reading : undefined;
  }

  /** The same field holds the whole object in one place and a bare id in another. */
  private byFullObjects(field: Field): Reading | undefined {
    const held = this.types.filter((type) => type.holderKeys.has(field.key));
    if (held.length === 0) return undefined;
    const { generated, clues, graph } = this;
    const isGenerated = held.some((type) => type.idKey === generated?.key);
    const mostMissing = isGenerated
      ? Math.floor(field.values.length / 2)
      : Math.floor(field.values.length / 4);
    const candidates = isGenerated && generated?.shared && held.length > 1 ? [generated.shared] : held;
    const readings = candidates
      .flatMap((type) => readAs(graph, field, type, mostMissing) ?? [])
      .filter(({ type, forward, missing }) => {
        if (type.hasRepeats || (forward > 0 && !clues.isProven)) return false;
        if (field.nameKind === 'value' && !clues.isProven && !clues.hasId(type)) return false;
        return clues.hasId(type) || (missing === 0 && type.idKind === Kind.String);
      });
    return this.choose(readings, [
      (reading) => reading.missing === 0,
      (reading) => this.holdsInFull(reading),
      (reading) => reading.pointsBack,
    ]);
  }

  private byBackReference(field: Field): Reading | undefined {
    if (field.nameKind === 'value' || field.nameKind === 'foreign-key') return undefined;
    const fits = this.fitsOf(field);
    const reading = this.choose(
      fits.filter((fit) => this.clues.isBackReference(fit)),
      [
        (fit) => this.clues.isNamedAfter(fit),
        (fit) => this.clues.isSameClassRole(fit),
        (fit) => !this.isClaimed(fit),
      ],
    );
    if (!reading || this.clues.isNamedAfter(reading)) return reading;
    if (this.namesAnotherClass(field, reading.type)) return undefined;
    return field.nameKind === 'unknown' && this.isClaimed(reading) ? undefined : reading;
  }

  private byCrossReference(field: Field): Reading | undefined {
    if (!this.clues.isProven || field.nameKind === 'value' || field.nameKind === 'foreign-key')
      return undefined;
    const fits = this.fitsOf(field);
    const earlier = fits.filter(({ forward }) => forward === 0);
    const reading = this.choose(
      fits.filter((fit) => this.clues.isCrossReference(fit, earlier.length <= 1)),
      [(fit) => this.clues.isNamedAfter(fit)],
    );
    return reading && (this.clues.isNamedAfter(reading) || !this.namesAnotherClass(field, reading.type))
      ? reading
      : undefined;
  }

  /** The one reading that is left after applying each preference that some reading meets. */
  private choose(readings: Reading[], preferences: ((reading: Reading) => boolean)[]): Reading | undefined {
    let left = readings;
    for (const prefers of preferences) {
      if (left.length > 1 && left.some(prefers)) left = left.filter(prefers);
    }
    return left.length === 1 ? left[0] : undefined;
  }

  /** Whether the field's own class, and not only a namesake in another, holds these objects. */
  private holdsInFull({ field, type }: Reading): boolean {
    const { parent, kind } = this.graph;
    const owners = new Set(field.owner?.objects);
    return type.objects.some((object) =>
      owners.has(kind[parent[object]] === Kind.Array ? parent[parent[object]] : parent[object]),
    );
  }

  /** Another field of the owner already leads back to that class. */
  private isClaimed({ field, type }: Reading): boolean {
    return [...this.linked.values()].some(
      (other) => other.field.owner === field.owner && other.type === type && other.pointsBack,
    );
  }

  private namesAnotherClass(field: Field, type: ObjectClass): boolean {
    return (
      field.nameKind !== 'relation' &&
      this.types.some(
        (other) => other !== type && other !== field.owner && this.clues.isNamedAfter({ field, type: other }),
      )
    );
  }
}
