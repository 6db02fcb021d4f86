import type { FieldBinding, JavaAnnotation } from '../../types/java';
import { findAnnotation, flagArgument } from '../java/annotations';
import { isPrimitive } from '../java/names';

/** The annotation on the getter or the field. */
export function memberAnnotation(member: FieldBinding | undefined, name: string): JavaAnnotation | undefined {
  return findAnnotation(member?.getter?.member, name) ?? findAnnotation(member?.field?.member, name);
}

/** The declaration rules out null: by a primitive type, an id, or a JPA or validation constraint. */
export function isDeclaredNonNull({ javaType, field, getter }: FieldBinding): boolean {
  if (isPrimitive(javaType)) return true;
  return [...(field?.member.annotations ?? []), ...(getter?.member.annotations ?? [])].some(
    (annotation) =>
      /^(Id|EmbeddedId|No[tn]Null|Nonnull|NotBlank|NotEmpty)$/.test(annotation.name) ||
      ['nullable', 'optional'].some((element) => flagArgument(annotation, element) === false),
  );
}
