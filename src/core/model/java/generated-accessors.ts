import type { JavaAnnotation, JavaClass, JavaField, JavaMethod } from '../../types/java';
import { findAnnotation, flagArgument, nameArgument, nearestAnnotation } from './annotations';
import { upperFirst } from './names';
import { OBJECT_TYPE } from './syntax';

const COPIED_TO_SETTER = /^Json(?:Format|Ignore|IgnoreProperties|Property|Setter|TypeInfo|Unwrapped|View)$/;
const VISIBILITIES = ['public', 'protected', 'private'];

function lombokValue(javaClass: JavaClass): JavaAnnotation | undefined {
  const value = findAnnotation(javaClass, 'Value');
  return (value?.qualifiedName ?? 'lombok.').startsWith('lombok.') ? value : undefined;
}

function modifiersFor(level: string | undefined): string[] {
  return VISIBILITIES.filter((visibility) => visibility === (level ?? 'PUBLIC').toLowerCase());
}

function applyFieldDefaults(javaClass: JavaClass, field: JavaField): void {
  const defaults = findAnnotation(javaClass, 'FieldDefaults');
  const isValue = lombokValue(javaClass) !== undefined;
  const level = nameArgument(defaults, 'level') ?? (isValue ? 'PRIVATE' : 'NONE');
  if (!field.modifiers.some((modifier) => VISIBILITIES.includes(modifier))) {
    field.modifiers.push(...modifiersFor(level));
  }
  const makesFinal = (isValue || flagArgument(defaults, 'makeFinal')) && !findAnnotation(field, 'NonFinal');
  if (makesFinal && !field.modifiers.includes('final')) field.modifiers.push('final');
}

function accessorNames(javaClass: JavaClass, field: JavaField): { getter: string; setter: string } {
  const style = nearestAnnotation([field, javaClass], 'Accessors');
  const prefix = style?.arguments.get('prefix')?.find((start) => field.name.startsWith(start)) ?? '';
  const name = field.name.slice(prefix.length);
  if (flagArgument(style, 'fluent')) return { getter: name, setter: name };
  const isBoolean = field.type.name === 'boolean' && field.type.dimensions === 0;
  const stem = isBoolean && /^is\P{Ll}/u.test(name) ? name.slice(2) : upperFirst(name);
  return { getter: (isBoolean ? 'is' : 'get') + stem, setter: `set${stem}` };
}

function getterFor(field: JavaField, name: string, origin: JavaMethod['origin']): JavaMethod {
  return {
    name,
    modifiers: ['public'],
    annotations: origin === 'record' ? field.annotations : [],
    span: field.span,
    returnType: field.type,
    parameterCount: 0,
    origin,
    returnsField: field.name,
  };
}

function lombokAccessors(javaClass: JavaClass, field: JavaField): JavaMethod[] {
  const names = accessorNames(javaClass, field);
  const data = findAnnotation(javaClass, 'Data');
  const getter = nearestAnnotation([field, javaClass], 'Getter') ?? data ?? lombokValue(javaClass);
  const setter = nearestAnnotation([field, javaClass], 'Setter') ?? data;
  const accessors: JavaMethod[] = [];
  if (getter && nameArgument(getter) !== 'NONE') {
    accessors.push({
      ...getterFor(field, names.getter, 'lombok'),
      modifiers: modifiersFor(nameArgument(getter)),
    });
  }
  if (setter && nameArgument(setter) !== 'NONE' && !field.modifiers.includes('final')) {
    accessors.push({
      name: names.setter,
      modifiers: modifiersFor(nameArgument(setter)),
      annotations: field.annotations.filter((annotation) => COPIED_TO_SETTER.test(annotation.name)),
      span: field.span,
      returnType: { ...OBJECT_TYPE, name: 'void' },
      parameterCount: 1,
      origin: 'lombok',
    });
  }
  return accessors;
}

/** Adds what the compiler and Lombok would, and to an excerpt the getters that it presumably leaves out. */
export function addGeneratedAccessors(javaClass: JavaClass, isExcerpt: boolean): void {
  const signature = (method: JavaMethod): string => `${method.name.toLowerCase()}/${method.parameterCount}`;
  const taken = new Set(javaClass.methods.map(signature));
  const handedOut = new Set(javaClass.methods.map((method) => method.returnsField));
  const add = (method: JavaMethod): void => {
    if (taken.has(signature(method))) return;
    taken.add(signature(method));
    handedOut.add(method.returnsField);
    javaClass.methods.push(method);
  };
  for (const field of javaClass.fields) {
    if (field.modifiers.includes('static')) continue;
    if (javaClass.kind === 'record') {
      add(getterFor(field, field.name, 'record'));
      continue;
    }
    applyFieldDefaults(javaClass, field);
    lombokAccessors(javaClass, field).forEach(add);
    if (isExcerpt && !handedOut.has(field.name) && !findAnnotation(field, 'Getter')) {
      add(getterFor(field, accessorNames(javaClass, field).getter, 'assumed'));
    }
  }
}
