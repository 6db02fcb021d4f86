import { findAnnotation, textArgument } from '../../model/java/annotations';
import type { JavaClass } from '../../types/java';

/** The names that `@JsonProperty` gives to the parameters of the class's constructors, in their order. */
export function creatorNames(javaClass: JavaClass | undefined): string[] {
  return (javaClass?.constructors ?? [])
    .flatMap(({ parameters }) => parameters)
    .flatMap((parameter) => textArgument(findAnnotation(parameter, 'JsonProperty')) || []);
}
