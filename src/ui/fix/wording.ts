import { counted, formatSize } from '../../core/report/words';
import type { FixSide } from '../../core/types/fix';

export function sizeOf({ size, sizeIsLowerBound }: FixSide): string | undefined {
  return size === undefined ? undefined : `${sizeIsLowerBound ? '≥ ' : ''}${formatSize(size)}`;
}

export function costOf({ losses }: FixSide): string {
  const count = losses.filter(({ isHarmless }) => !isHarmless).length;
  return count === 0 ? 'no loss' : counted(count, 'loss', 'losses');
}
