import type { Declared, FieldBinding, JavaClass, JavaMethod, JavaType } from '../../types/java';
import { accessorStem, decapitalize, isRecordAccessor, lowerLeadingCapitals } from './bean-names';
import type { ClassIndex } from './class-index';
import { lowerFirst } from './names';

const MARKS_A_GETTER = /^Json(?:Property|Getter|Value|View|Unwrapped|ManagedReference|BackReference)$/;
const LONGEST_TYPE = 200;

type Substitution = Map<string, JavaType>;

function substitute(type: JavaType, variables: Substitution | undefined): JavaType {
  const value = variables?.get(type.name);
  if (value) return { ...value, dimensions: value.dimensions + type.dimensions };
  return { ...type, arguments: type.arguments.map((argument) => substitute(argument, variables)) };
}

function sizeOf(type: JavaType): number {
  return type.arguments.reduce((sum, argument) => sum + sizeOf(argument), 1);
}

/** For each ancestor, what its type variables stand for in `javaClass`. */
function substitutions(javaClass: JavaClass, index: ClassIndex): Map<JavaClass, Substitution> {
  const byClass = new Map<JavaClass, Substitution>([[javaClass, new Map()]]);
  for (const [heir, variables] of byClass) {
    for (const { parent, written } of index.parents(heir)) {
      if (byClass.has(parent)) continue;
      const values: Substitution = new Map();
      parent.typeParameters.forEach(({ name, bound }, at) => {
        const value = written.arguments[at] ? substitute(written.arguments[at], variables) : bound;
        if (value && sizeOf(value) < LONGEST_TYPE) values.set(name, value);
      });
      byClass.set(parent, values);
    }
  }
  return byClass;
}

/** The instance methods with at most one parameter, without those that are overridden. */
function accessorCandidates(lineage: JavaClass[]): Declared<JavaMethod>[] {
  const methods = new Map<string, Declared<JavaMethod>>();
  for (const owner of lineage) {
    for (const member of owner.methods) {
      const signature = `${member.name}/${member.parameterCount}`;
      if (member.modifiers.includes('static') || member.parameterCount > 1) continue;
      if (!methods.has(signature)) methods.set(signature, { owner, member });
    }
  }
  return [...methods.values()];
}

/** The names that a field may have if the method is its accessor, the likeliest first. */
function fieldNamesFor({ owner, member }: Declared<JavaMethod>): string[] {
  const stem = accessorStem(member);
  if (stem === undefined || isRecordAccessor(member, owner)) return [member.name];
  const plain = lowerFirst(stem);
  return [lowerLeadingCapitals(stem), plain, stem, `is${stem}`];
}

/** A class's fields with their accessors, the topmost superclass's first, then getters without a field. */
export function classMembers(javaClass: JavaClass, index: ClassIndex): FieldBinding[] {
  const lineage = index.lineage(javaClass);
  const variables = substitutions(javaClass, index);
  const members = new Map<string, FieldBinding>();
  for (const owner of lineage.toReversed()) {
    for (const member of owner.fields) {
      if (member.modifiers.includes('static')) continue;
      const javaType = substitute(member.type, variables.get(owner));
      members.set(member.name, { javaName: member.name, javaType, field: { owner, member } });
    }
  }

  const methods = accessorCandidates(lineage);
  const isBeanGetter = ({ member }: Declared<JavaMethod>): boolean => accessorStem(member) !== undefined;
  const isMarked = ({ member }: Declared<JavaMethod>): boolean =>
    member.annotations.some((annotation) => MARKS_A_GETTER.test(annotation.name));
  const attach = (role: 'getter' | 'setter', method: Declared<JavaMethod>, names: string[]): boolean => {
    const home = names.map((name) => members.get(name)).find((member) => member && !member[role]);
    if (home) home[role] = method;
    return home !== undefined;
  };

  const getters = methods
    .filter(({ member }) => member.parameterCount === 0 && member.returnType.name !== 'void')
    .sort((a, b) => Number(isBeanGetter(b) || isMarked(b)) - Number(isBeanGetter(a) || isMarked(a)));
  for (const getter of getters.filter((method) => !attach('getter', method, fieldNamesFor(method)))) {
    const { owner, member } = getter;
    if (!isBeanGetter(getter) && !isMarked(getter)) continue;
    if (member.returnsField && attach('getter', getter, [member.returnsField])) continue;
    const javaName = decapitalize(accessorStem(member) ?? member.name);
    const javaType = substitute(member.returnType, variables.get(owner));
    const isReadable = member.modifiers.includes('public') || isMarked(getter);
    if (isReadable && !members.has(javaName)) members.set(javaName, { javaName, javaType, getter });
  }
  for (const method of methods) {
    if (method.member.parameterCount === 1 && accessorStem(method.member)) {
      attach('setter', method, fieldNamesFor(method));
    }
  }
  return [...members.values()];
}
