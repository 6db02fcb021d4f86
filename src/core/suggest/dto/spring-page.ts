import type { ObjectType } from '../../types/model';

const hasField = ({ fields }: ObjectType, key: string): boolean => fields.some(({ name }) => name === key);

/** A page whose body stopped inside `content`, before any paging key. */
export const isCutPage = ({ role, partial, fields }: ObjectType): boolean =>
  role === 'envelope' &&
  partial &&
  fields.length === 1 &&
  fields[0].name === 'content' &&
  fields[0].type.kind === 'list';

export const isSpringPage = (type: ObjectType): boolean =>
  isCutPage(type) || (type.role === 'envelope' && hasField(type, 'content') && hasField(type, 'pageable'));

export function springClassOf(type: ObjectType): string | undefined {
  if (!isSpringPage(type)) return undefined;
  const name = isCutPage(type) || hasField(type, 'totalPages') ? 'Page' : 'Slice';
  return `org.springframework.data.domain.${name}`;
}
