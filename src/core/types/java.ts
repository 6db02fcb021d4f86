import type { Model, TypeId } from './model';
import type { Rule, View } from './rules';

/** A range of `JavaFile.text`, in UTF-16 units, so `text.slice(start, end)` spells it. */
export interface Span {
  start: number;
  end: number;
}

export interface SourceText {
  /** As the user gave it, with forward slashes. */
  path: string;
  /** The whole file with its own line ends, and with U+FEFF first if it had a byte order mark. */
  text: string;
  /** How the file was saved, where that is not UTF-8. A patch must use the same encoding. */
  encoding?: 'utf-16le' | 'utf-16be' | 'windows-1252';
}

export interface JavaImport {
  /** Without `.*`. */
  name: string;
  isStatic: boolean;
  isWildcard: boolean;
  span: Span;
}

export interface JavaFile extends SourceText {
  /** Empty for the default package. */
  packageName: string;
  packageSpan?: Span;
  imports: JavaImport[];
}

/** A use of a type. `?` reads as `Object`, and `? extends T` as `T`. */
export interface JavaType {
  /** As written, without arguments: `long`, `List`, `java.util.Date`, `Order.Status`, `T`. */
  name: string;
  arguments: JavaType[];
  /** The number of `[]`. */
  dimensions: number;
}

export interface JavaAnnotation {
  /** The simple name. */
  name: string;
  /** With its package, where the use or a single-type import states it. */
  qualifiedName?: string;
  /**
   * By element name, `value` if none is written; one value is a list of one. A string is its value, a class
   * literal the name before `.class`, a string constant declared in the source its value, and all else its text.
   */
  arguments: Map<string, string[]>;
  span: Span;
}

export interface JavaDeclaration {
  name: string;
  /** Keywords such as `private`, `static` and `transient`, those that Java or Lombok implies included. */
  modifiers: string[];
  annotations: JavaAnnotation[];
  /** The whole declaration from its first annotation or modifier: a new annotation goes at `start`. */
  span: Span;
}

export interface JavaField extends JavaDeclaration {
  type: JavaType;
  /** A new modifier goes at `start`. */
  typeSpan: Span;
  /** The name and its initializer. In `int a, b;` the fields differ in this span only. */
  declaratorSpan: Span;
  /** The initializer's text, or its value if it is a string literal. */
  initializer?: string;
}

export interface JavaMethod extends JavaDeclaration {
  returnType: JavaType;
  parameterCount: number;
  /**
   * Lombok and records make accessors that are not in the text, and a snippet that leaves parts out is assumed
   * to have getters. These have their field's span, and the annotations that the compiler copies from it.
   */
  origin: 'written' | 'lombok' | 'record' | 'assumed';
  /** The field that the method hands out, where it does nothing else. */
  returnsField?: string;
}

export interface JavaConstructor {
  annotations: JavaAnnotation[];
  parameters: { name: string; annotations: JavaAnnotation[] }[];
}

export interface JavaEnumConstant {
  name: string;
  annotations: JavaAnnotation[];
  /** The constructor's arguments, read as those of an annotation are. */
  arguments: string[];
}

export interface JavaClass extends JavaDeclaration {
  kind: 'class' | 'interface' | 'record' | 'enum' | 'annotation';
  /** With the package and the enclosing classes, as an import would write it. */
  qualifiedName: string;
  file: JavaFile;
  outer?: JavaClass;
  typeParameters: { name: string; bound?: JavaType }[];
  superclass?: JavaType;
  /** What a class implements or an interface extends. */
  interfaces: JavaType[];
  /** In declaration order; a record's components are its private fields. */
  fields: JavaField[];
  /** Written methods in declaration order, then the generated accessors. */
  methods: JavaMethod[];
  /** The written ones. */
  constructors: JavaConstructor[];
  constants: JavaEnumConstant[];
  /** From `{` to `}`. */
  bodySpan: Span;
}

export interface JavaSource {
  files: JavaFile[];
  /** Nested classes too, each after its outer class. */
  classes: JavaClass[];
  /** Sentences that name the file and line of what could not be read. */
  problems: string[];
}

/** A member with the class that declares it, which may be a superclass of the bound one. */
export interface Declared<Member> {
  owner: JavaClass;
  member: Member;
}

/** What stands behind one field of the model. */
export interface FieldBinding {
  /** The Java field's name or, where there is only a getter, the name that the getter implies. */
  javaName: string;
  /** The declared type, with the type variables of superclasses filled in. */
  javaType: JavaType;
  field?: Declared<JavaField>;
  /** The method without parameters that gives the value, whatever its visibility. */
  getter?: Declared<JavaMethod>;
  setter?: Declared<JavaMethod>;
}

export type AccessorKind = 'field' | 'getter' | 'setter';

export interface TypeBinding {
  javaClass: JavaClass;
  /** The class itself, then its superclasses and interfaces that are in the source, nearest first. */
  lineage: JavaClass[];
  /** By `Field.name`. A key of the payload that the class does not explain has no entry. */
  fields: Map<string, FieldBinding>;
}

/** Where a rule was read. A modifier such as `transient` has no annotation. */
export interface RuleOrigin {
  owner: JavaClass;
  annotation?: JavaAnnotation;
  /** Which of the field's members carry it; empty for a rule on a type. */
  on: AccessorKind[];
}

/** Entity source, matched to a payload. */
export interface SourceBinding {
  source: JavaSource;
  /**
   * Replaces the inferred model, and has TypeIds of its own. Bound types have their class's name and exact
   * field types. A field keeps its key in the graph as its name; one that the payload lacks has its Java name.
   * Classes that fields refer to are types too, with a count of 0 where the payload has no instance.
   */
  model: Model;
  /** Types that match no class have no entry. */
  types: Map<TypeId, TypeBinding>;
  /** The annotations as rules. Inherited ones are repeated for each type that inherits them. */
  rules: Rule[];
  origins: Map<Rule, RuleOrigin>;
  views: View[];
  /** Sentences that name what is not simulated, was not read or matches nothing. */
  notes: string[];
}
