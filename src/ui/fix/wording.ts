import { formatSize } from '../../core/report/words';
import type { FixSide } from '../../core/types/fix';

export function sizeOf({ size, sizeIsLowerBound }: FixSide): string | undefined {
  return size === undefined ? undefined : `${sizeIsLowerBound ? '≥ ' : ''}${formatSize(size)}`;
}

/** The first thing that the client loses, from this root or else from the other side. */
export function costOf(sides: FixSide[]): string {
  for (const [index, { type, losses }] of sides.entries()) {
    const [first, ...others] = losses.filter(({ isHarmless }) => !isHarmless);
    const more = others.length > 0 ? ` +${others.length}` : '';
    if (first) return `${index > 0 ? `${type} root ` : ''}${first.brief}${more}`;
  }
  return 'loses nothing';
}
