/** What differs between Jackson's versions, and between plain Jackson and Spring Boot. */
export interface Preset {
  name: string;
  label: string;
  version: 2 | 3;
  /** Spring writes bytes, formats dates as text and wraps the exceptions. */
  isSpring: boolean;
  /** Absent where only the stack ends a loop. */
  maxDepth?: number;
}

export const PRESETS: Preset[] = [
  { name: 'jackson', label: 'Jackson 2', version: 2, isSpring: false, maxDepth: 1000 },
  { name: 'spring-boot-2', label: 'Spring Boot 2', version: 2, isSpring: true },
  { name: 'spring-boot-3', label: 'Spring Boot 3', version: 2, isSpring: true, maxDepth: 1000 },
  { name: 'jackson3', label: 'Jackson 3', version: 3, isSpring: false, maxDepth: 500 },
  { name: 'spring-boot-4', label: 'Spring Boot 4', version: 3, isSpring: true, maxDepth: 500 },
];
