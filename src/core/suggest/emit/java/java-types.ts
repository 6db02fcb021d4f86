import type { Dto, DtoPlan, DtoScalar, DtoType } from '../../../types/dto';
import { typeArgumentOf } from '../../dto/shape';
import { fileText } from '../source-text';
import { Imports } from './imports';

export const JAVA_SCALARS: Record<DtoScalar, string> = {
  string: 'java.lang.String',
  boolean: 'java.lang.Boolean',
  integer: 'java.lang.Integer',
  long: 'java.lang.Long',
  'big-integer': 'java.math.BigInteger',
  double: 'java.lang.Double',
  decimal: 'java.math.BigDecimal',
  date: 'java.time.LocalDate',
  instant: 'java.time.Instant',
  'offset-date-time': 'java.time.OffsetDateTime',
  'local-date-time': 'java.time.LocalDateTime',
  uuid: 'java.util.UUID',
  any: 'java.lang.Object',
};

/** Spells a type, with `name` turning each qualified class name into what the text should show. */
export function javaType(
  type: DtoType,
  context: { plan: DtoPlan; dtoPackage: string; name(qualifiedName: string): string },
  parameter?: string,
): string {
  const { plan, dtoPackage, name } = context;
  const ofDto = (dto: Dto): string => {
    const argument = typeArgumentOf(plan, dto);
    return name(`${dtoPackage}.${dto.name}`) + (argument ? `<${ofDto(argument)}>` : '');
  };
  if (type.javaType) return name(type.javaType);
  switch (type.kind) {
    case 'scalar':
      return name(JAVA_SCALARS[type.scalar]);
    case 'dto':
      return parameter ?? ofDto(plan.dtos[type.dto]);
    case 'list':
      return `${name('java.util.List')}<${javaType(type.element, context, parameter)}>`;
    case 'map':
      return `${name('java.util.Map')}<${name(JAVA_SCALARS.string)}, ${javaType(type.element, context, parameter)}>`;
  }
}

/** One Java file being written. */
export class JavaFileScope {
  readonly imports: Imports;

  constructor(
    readonly plan: DtoPlan,
    readonly dtoPackage: string,
    readonly packageName: string,
  ) {
    this.imports = new Imports(plan, packageName);
  }

  readonly name = (qualifiedName: string): string => this.imports.use(qualifiedName);

  text(body: string[]): string {
    const header = this.packageName ? [`package ${this.packageName};`] : [];
    return fileText([header, this.imports.names.map((name) => `import ${name};`), body]);
  }
}
