import { type RefObject, useEffect, useState } from 'react';
import { useSize } from './use-size';

/** Chrome cannot lay out an element much taller, so longer lists scroll at a scale. */
const MOST_PIXELS = 8_000_000;
const OVERSCAN = 16;
/** The range moves in steps, so that scrolling does not ask for rows at every pixel. */
const STEP = 8;

export interface VirtualRows {
  from: number;
  to: number;
  firstVisible: number;
  pageSize: number;
  /** The height of the scrolled content. */
  height: number;
  isMeasured: boolean;
  topOf(row: number): number;
  /** Does nothing for a row that is already in view. */
  show(row: number, where: 'nearest' | 'center'): void;
}

/** Rows of one height. It keeps nothing for each row, so ten million cost the same as ten. */
export function useVirtualRows(
  scroller: RefObject<HTMLElement | null>,
  count: number,
  rowHeight: number,
): VirtualRows {
  const viewport = useSize(scroller).height;
  const [scrollTop, setScrollTop] = useState(0);
  useEffect(() => {
    const element = scroller.current;
    const onScroll = (): void => setScrollTop(element?.scrollTop ?? 0);
    element?.addEventListener('scroll', onScroll, { passive: true });
    return () => element?.removeEventListener('scroll', onScroll);
  }, [scroller]);

  const fullHeight = count * rowHeight;
  const height = Math.min(fullHeight, MOST_PIXELS);
  const scale = fullHeight > height ? (fullHeight - viewport) / (height - viewport) : 1;
  const offset = scrollTop * scale;
  const firstVisible = Math.floor(offset / rowHeight);
  const pageSize = Math.max(1, Math.floor(viewport / rowHeight));
  const stepped = firstVisible - (firstVisible % STEP);

  return {
    from: Math.max(0, Math.min(stepped, count) - OVERSCAN),
    to: Math.min(count, stepped + pageSize + STEP + OVERSCAN),
    firstVisible,
    pageSize,
    height,
    isMeasured: viewport > 0,
    topOf: (row) => row * rowHeight - offset + scrollTop,
    show(row, where) {
      const element = scroller.current;
      if (!element) return;
      const top = row * rowHeight;
      const current = element.scrollTop * scale;
      const lowest = top + rowHeight - viewport;
      if (current <= top && current >= lowest) return;
      const wanted = where === 'center' ? (top + lowest) / 2 : Math.max(lowest, Math.min(top, current));
      element.scrollTo({ top: wanted > current ? Math.ceil(wanted / scale) : Math.floor(wanted / scale) });
      setScrollTop(element.scrollTop);
    },
  };
}
