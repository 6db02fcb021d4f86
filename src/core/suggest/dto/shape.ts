import type { Dto, DtoPlan, DtoScalar, DtoType } from '../../types/dto';

export const scalarType = (scalar: DtoScalar, nullable: boolean): DtoType => ({
  kind: 'scalar',
  scalar,
  nullable,
});

export type Collection = Extract<DtoType, { element: DtoType }>;

export const isCollection = (type: DtoType): type is Collection => 'element' in type;

/** What is left inside all lists and maps. */
export function leafOf(type: DtoType): Exclude<DtoType, Collection> {
  return isCollection(type) ? leafOf(type.element) : type;
}

/** The same lists and maps around another leaf, which is null wherever the old one is. */
export function withLeaf(type: DtoType, leaf: DtoType): DtoType {
  if (isCollection(type)) return { ...type, element: withLeaf(type.element, leaf) };
  return type.nullable ? asNullable(leaf) : leaf;
}

const PRIMITIVES = new Set(['boolean', 'int', 'long', 'double']);
const BOXES = new Map([
  ['byte', 'java.lang.Byte'],
  ['short', 'java.lang.Short'],
  ['float', 'java.lang.Float'],
]);

/** Turns a Java primitive into its box. */
export function boxed(type: DtoType): DtoType {
  const { javaType = '' } = type;
  return { ...type, javaType: PRIMITIVES.has(javaType) ? undefined : (BOXES.get(javaType) ?? type.javaType) };
}

export const asNullable = (type: DtoType): DtoType => ({ ...boxed(type), nullable: true });

/** The DTO that a type holds, directly or in lists and maps. */
export function dtoIn(plan: Pick<DtoPlan, 'dtos'>, type: DtoType): Dto | undefined {
  const leaf = leafOf(type);
  return leaf.kind === 'dto' ? plan.dtos[leaf.dto] : undefined;
}

/** What a generic envelope holds in this plan. */
export function typeArgumentOf(plan: DtoPlan, dto: Dto): Dto | undefined {
  return dto.carrier && dtoIn(plan, dto.carrier.type);
}
