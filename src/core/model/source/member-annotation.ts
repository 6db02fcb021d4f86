import type { FieldBinding, JavaAnnotation } from '../../types/java';
import { findAnnotation } from '../java/annotations';

/** The annotation on the getter or the field. */
export function memberAnnotation(member: FieldBinding | undefined, name: string): JavaAnnotation | undefined {
  return findAnnotation(member?.getter?.member, name) ?? findAnnotation(member?.field?.member, name);
}
