import type { Dto, DtoEntity, DtoPlan } from '../../types/dto';

/** The DTOs of each entity: the contents of one mapper. */
export function dtosByEntity(plan: DtoPlan): Map<DtoEntity, Dto[]> {
  const groups = new Map<DtoEntity, Dto[]>();
  for (const dto of plan.dtos) groups.set(dto.entity, [...(groups.get(dto.entity) ?? []), dto]);
  return groups;
}

/** With source, a mapper names only classes that are in it, so that it compiles beside them. */
export const hasJvmMapper = (plan: DtoPlan, entity: DtoEntity): boolean =>
  !plan.sourceClasses || entity.javaClass !== undefined;

/** A mapper sits beside its entity, where it can reach what is not public. */
export const mapperPackage = (entity: DtoEntity, dtoPackage: string): string =>
  entity.javaClass?.file.packageName ?? dtoPackage;

export function defaultJvmPackage(plan: DtoPlan): string {
  const home = plan.dtos.find(({ entity }) => entity.javaClass)?.entity.javaClass?.file.packageName;
  return home ? `${home}.dto` : 'com.example';
}

export const mapperMethod = (dto: Dto): string => (dto.level === 'summary' ? 'toSummaryDto' : 'toDto');
