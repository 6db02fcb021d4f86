import type { RuleEffect } from '../../core/types/rules';
import type { FieldOutline, TypeOutline } from '../../worker/simulate/outline';
import type { Change, Place, Switchboard } from './switchboard';

/** A common change to a field, made with one click. */
export interface Cut {
  title: string;
  hint: string;
  isOn: boolean;
  /** What a click does. */
  changes: Change[];
}

type Relation = NonNullable<FieldOutline['relation']>;

const WAYS_TO_HIDE: RuleEffect[] = [
  { kind: 'ignore' },
  { kind: 'jsonbTransient' },
  { kind: 'jsonField', serialize: false },
  { kind: 'transient' },
];

export function identityBy(idField: string | undefined): RuleEffect {
  if (idField === undefined) return { kind: 'identity', generator: 'sequence' };
  return { kind: 'identity', generator: 'property', property: idField };
}

function toggle(title: string, hint: string, isOn: boolean, turnOn: Change[]): Cut {
  return { title, hint, isOn, changes: isOn ? turnOn.map(([one]) => [one, undefined]) : turnOn };
}

function hide(board: Switchboard, place: Place): Cut | undefined {
  const way = WAYS_TO_HIDE.find(({ kind }) => board.honours(kind));
  if (!way) return undefined;
  const one = board.at(place, way.kind);
  const hint = 'Leave the field out';
  if (one.effect?.kind !== 'jsonField') return toggle('Hide', hint, one.effect !== undefined, [[one, way]]);
  // The same annotation may also rename the field.
  const { serialize, ...rest } = one.effect;
  const shown = Object.keys(rest).length > 1 ? rest : undefined;
  const isOn = serialize === false;
  return { title: 'Hide', hint, isOn, changes: [[one, isOn ? shown : { ...rest, serialize: false }]] };
}

function idOnly(board: Switchboard, place: Place, { target, targetId }: Relation): Cut | undefined {
  const kind = (['alwaysAsId', 'idAdapter'] as const).find((candidate) => board.honours(candidate));
  if (!kind) return undefined;
  const one = board.at(place, kind);
  const changes: Change[] = [[one, { kind } as RuleEffect]];
  const identity = board.at(place, 'identity');
  if (kind === 'alwaysAsId' && (identity.effect || !board.at({ type: target }, 'identity').effect)) {
    changes.push([identity, identity.effect ?? identityBy(targetId)]);
  }
  const isOn = one.effect !== undefined && !('value' in one.effect && one.effect.value === false);
  return toggle('Id only', `Write each ${target} as its id`, isOn, changes);
}

function backReference(board: Switchboard, type: TypeOutline, field: string, relation: Relation): Cut {
  const one = board.at({ type: type.name, field }, 'backReference');
  // Jackson cannot read a class with two back references of one name.
  const needsName = type.fields.some(
    (other) => other.relation && board.at({ type: type.name, field: other.name }, 'backReference').effect,
  );
  const named = needsName ? { name: field } : {};
  const managed = board.at({ type: relation.target, field: relation.inverse }, 'managedReference');
  const hint = `Make it the back reference of ${relation.target}.${relation.inverse}`;
  return toggle('Back ref', hint, one.effect !== undefined, [
    [one, { kind: 'backReference', ...named }],
    [managed, { kind: 'managedReference', ...named }],
  ]);
}

/** Adds a name to the list in a rule or takes it out, and leaves the other names alone. */
function toggled(names: string[], name: string): { isOn: boolean; names: string[] } {
  const isOn = names.includes(name);
  return { isOn, names: isOn ? names.filter((other) => other !== name) : [...names, name] };
}

function oneWay(board: Switchboard, place: Place, target: string, inverse: string): Cut {
  const one = board.at(place, 'ignoreProperties');
  const before = one.effect?.kind === 'ignoreProperties' ? one.effect : undefined;
  const { isOn, names } = toggled(before?.names ?? [], inverse);
  const after = names.length > 0 ? ({ ...before, kind: 'ignoreProperties', names } as const) : undefined;
  return {
    title: 'One way',
    hint: `Leave ${target}.${inverse} out here only`,
    isOn,
    changes: [[one, after]],
  };
}

function inView(board: Switchboard, place: Place, view: string): Cut {
  const one = board.at(place, 'views');
  const { isOn, names: views } = toggled(one.effect?.kind === 'views' ? one.effect.views : [], view);
  const after = views.length > 0 ? ({ kind: 'views', views } as const) : undefined;
  return { title: 'In view', hint: `Put the field in the view ${view}`, isOn, changes: [[one, after]] };
}

/** `view` is the view that the response is written with. */
export function cutsFor(board: Switchboard, type: TypeOutline, field: FieldOutline, view?: string): Cut[] {
  const place = { type: type.name, field: field.name };
  const { relation } = field;
  const cuts: (Cut | undefined)[] = [];
  if (view !== undefined && board.mixIn === undefined && board.honours('views')) {
    cuts.push(inView(board, place, view));
  } else if (relation?.inverse !== undefined && board.honours('backReference')) {
    const { isMany, target, inverse } = relation;
    const canBeBack = !isMany && (target !== type.name || inverse !== field.name);
    cuts.push(
      canBeBack ? backReference(board, type, field.name, relation) : oneWay(board, place, target, inverse),
    );
  }
  return [...cuts, relation && idOnly(board, place, relation), hide(board, place)].filter(
    (cut) => cut !== undefined,
  );
}
