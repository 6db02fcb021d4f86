import { type Graph, Kind, NONE } from '../../types/graph';
import { isPlural } from '../field-names';
import type { ObjectClass } from './classes';
import { type Clues, namesAPeer } from './clues';
import type { Field } from './fields';
import type { GeneratedIds } from './generated-ids';
import { readAs, type Reading } from './readings';

const MOST_TARGET_CLASSES = 200;
const READS_PER_NODE = 8;
const SPARE_READS = 1_000_000;

/** A plural over one number is a count, as in `"guests":2`. */
function mayNameObjects({ nameKind, name, isList }: Field): boolean {
  return nameKind !== 'value' && nameKind !== 'foreign-key' && (isList || !isPlural(name));
}

/** Decides for each field whether it holds ids, and whose, from the strongest evidence to the weakest. */
export class LinkInference {
  readonly linked = new Map<Field, Reading>();
  private readonly fits = new Map<Field, Reading[]>();
  private readonly types: ObjectClass[];
  /** Keeps the work linear when many fields fit many classes. */
  private readsLeft: number;

  constructor(
    private readonly graph: Graph,
    classes: ObjectClass[],
    private readonly generated: GeneratedIds | undefined,
    private readonly clues: Clues,
  ) {
    this.readsLeft = READS_PER_NODE * graph.size + SPARE_READS;
    this.types = classes.slice(0, MOST_TARGET_CLASSES).filter((type) => clues.mayHaveId(type));
  }

  run(fields: Field[]): void {
    this.apply(fields, this.byUuid);
    this.apply(fields, this.byFullObjects);
    // Of two fields that fit, the later is the likelier relation, and it then rules out the other.
    const open = fields.filter(mayNameObjects).toReversed();
    const known = open.filter((field) => field.nameKind !== 'unknown' && !namesAPeer(field));
    this.apply(open, this.byNamedBackReference);
    const lists = open.filter(({ isList }) => isList);
    for (const round of [lists, known, open, open]) this.apply(round, this.byBackReference);
    this.apply(open.toReversed(), this.byCrossReference);
  }

  private apply(fields: Field[], rule: (field: Field) => Reading | undefined): void {
    for (const field of fields) {
      const reading = this.linked.has(field) ? undefined : rule.call(this, field);
      if (!reading) continue;
      this.linked.set(field, reading);
      this.clues.learn(reading);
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
        .flatMap((type) => this.read(field, type, 0) ?? [])
        .filter(({ type }) => !type.hasRepeats);
      // A class that was never tried could have made the others ambiguous.
      if (this.readsLeft < 0) readings = [];
      this.fits.set(field, readings);
    }
    return readings;
  }

  private read(field: Field, type: ObjectClass, mostMissing: number): Reading | undefined {
    if (this.readsLeft < 0 || (mostMissing === 0 && type.find(field.values[0]) === NONE)) return undefined;
    this.readsLeft -= field.values.length;
    return readAs(this.graph, field, type, mostMissing);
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
    const { generated, clues } = this;
    const isGenerated = held.some((type) => type.idKey === generated?.key);
    const mostMissing = isGenerated
      ? Math.floor(field.values.length / 2)
      : Math.floor(field.values.length / 4);
    const candidates = isGenerated && generated?.shared && held.length > 1 ? [generated.shared] : held;
    const readings = candidates
      .flatMap((type) => this.read(field, type, mostMissing) ?? [])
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

  private byNamedBackReference(field: Field): Reading | undefined {
    const { clues } = this;
    return this.choose(
      this.fitsOf(field).filter((fit) => clues.isNamedAfter(fit) && clues.isBackReference(fit)),
      [],
    );
  }

  private byBackReference(field: Field): Reading | undefined {
    const { clues } = this;
    return this.choose(
      this.unmistakenFits(field).filter((fit) => clues.isBackReference(fit)),
      [
        (fit) => clues.isSameClassRole(fit),
        (fit) => !clues.isClaimed(fit),
        (fit) => fit.pointsAtListOwner,
        (fit) => fit.meetsHolder,
      ],
    );
  }

  private byCrossReference(field: Field): Reading | undefined {
    const { clues } = this;
    if (!clues.isProven) return undefined;
    const fits = this.unmistakenFits(field);
    const earlier = fits.filter(({ forward }) => forward === 0);
    return this.choose(
      fits.filter((fit) => clues.isCrossReference(fit, earlier.length <= 1)),
      [(fit) => clues.isNamedAfter(fit)],
    );
  }

  /** A field that is named after one class holds no other. */
  private unmistakenFits(field: Field): Reading[] {
    const { clues } = this;
    const fits = this.fitsOf(field);
    if (fits.length === 0 || field.nameKind === 'relation') return fits;
    const isNamed = this.types.some((type) => clues.isNamedAfter({ field, type }));
    return isNamed ? fits.filter((fit) => clues.isNamedAfter(fit)) : fits;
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
}
