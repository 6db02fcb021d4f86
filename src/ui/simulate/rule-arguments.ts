import { INCLUSIONS } from '../../core/simulate/jackson/jackson';
import { NAMING_STRATEGIES } from '../../core/simulate/jackson/naming';
import type { RuleEffect, RuleKind } from '../../core/types/rules';
import type { FieldOutline, TypeOutline } from '../../worker/simulate/outline';
import { identityBy } from './cuts';

export type Argument = { key: string; label: string } & (
  | { is: 'text'; isRequired?: boolean }
  | { is: 'count' | 'names' | 'views' }
  | { is: 'flag'; absent: boolean }
  | { is: 'choice'; choices: string[]; isOptional?: boolean }
);

const text = (key: string, label: string, isRequired = false): Argument => ({
  is: 'text',
  key,
  label,
  isRequired,
});
const flag = (key: string, absent: boolean, label = key): Argument => ({ is: 'flag', key, label, absent });
const choice = (key: string, label: string, choices: string[], isOptional = false): Argument => ({
  is: 'choice',
  key,
  label,
  choices,
  isOptional,
});
const NAMES: Argument = { is: 'names', key: 'names', label: 'Properties' };
const ALL_INCLUSIONS = [...INCLUSIONS, 'USE_DEFAULTS'];

export const ARGUMENTS: Partial<Record<RuleKind, Argument[]>> = {
  ignoreProperties: [NAMES, flag('allowGetters', false), flag('allowSetters', false)],
  includeProperties: [NAMES],
  managedReference: [text('name', 'Name')],
  backReference: [text('name', 'Name')],
  identity: [
    choice('generator', 'Generator', ['property', 'sequence', 'uuid']),
    text('property', 'Property'),
    text('scope', 'Scope'),
  ],
  alwaysAsId: [flag('value', true, 'alwaysAsId')],
  views: [{ is: 'views', key: 'views', label: 'Views' }],
  property: [text('name', 'Name'), { is: 'count', key: 'index', label: 'Index' }],
  include: [choice('value', 'Value', ALL_INCLUSIONS), choice('content', 'Content', ALL_INCLUSIONS, true)],
  propertyOrder: [NAMES, flag('alphabetic', false)],
  naming: [choice('strategy', 'Strategy', [...NAMING_STRATEGIES.keys()])],
  unwrapped: [text('prefix', 'Prefix'), text('suffix', 'Suffix')],
  expose: [flag('serialize', true)],
  serializedName: [text('name', 'Name', true)],
  jsonbProperty: [text('name', 'Name', true)],
  jsonField: [
    text('name', 'Name'),
    { is: 'count', key: 'ordinal', label: 'Ordinal' },
    flag('serialize', true),
  ],
  unloaded: [choice('as', 'Written as', ['null', 'id'])],
};

/** What a rule says when it is first switched on. */
export function firstEffect(
  kind: RuleKind,
  type: TypeOutline,
  field: FieldOutline | undefined,
  view: string | undefined,
): RuleEffect {
  const idField = field ? field.relation?.targetId : type.idField;
  const listOf = (name: string | undefined): string[] => (name === undefined ? [] : [name]);
  switch (kind) {
    case 'ignoreProperties':
      return { kind, names: listOf(field?.relation?.inverse) };
    case 'includeProperties':
    case 'propertyOrder':
      return { kind, names: listOf(idField) };
    case 'identity':
      return identityBy(idField);
    case 'views':
      return { kind, views: [view ?? 'Public'] };
    case 'include':
      return { kind, value: 'NON_NULL' };
    case 'naming':
      return { kind, strategy: 'SNAKE_CASE' };
    case 'serializedName':
    case 'jsonbProperty':
      return { kind, name: field?.name ?? type.name };
    case 'unloaded':
      return { kind, as: 'null' };
    default:
      return { kind };
  }
}
