import type { DtoExport, DtoPlan } from '../../types/dto';

export interface EmitOptions {
  /** Legal, and never empty. */
  packageName: string;
  style: string;
}

/** One language of the export. */
export interface Emitter {
  /** What `--lang` takes. */
  name: string;
  label: string;
  /** What `--style` takes, the default first. */
  styles: { name: string; label: string }[];
  /** Absent where the language has no packages. */
  packages?: {
    defaultFor(plan: DtoPlan): string;
    isKeyword(word: string): boolean;
  };
  /** Everything but example.json. */
  emit(plan: DtoPlan, options: EmitOptions): Omit<DtoExport, 'rootIsList'>;
}
