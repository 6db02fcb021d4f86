import { type JSX, useEffect, useRef, useState } from 'react';
import type { TextPage } from '../../worker/raw/text-rows';
import type { Slot } from '../state/slot';
import { useAnswer } from '../state/use-answer';
import { useSize } from './use-size';
import { useVirtualRows } from './use-virtual-rows';

const ROW_HEIGHT = 16;
/** The widest that a monospace character is at 12 px. */
const CHARACTER_WIDTH = 7.25;
const MARGINS = 84;
const FEWEST_COLUMNS = 20;

interface TextLinesProps {
  label: string;
  /** A worker question that gives the rows from `from` up to `to`, wrapped at `columns`. */
  question(columns: number, from: number, to: number): Promise<TextPage>;
  scrollTop?: Slot<number>;
}

/** Text of any size, wrapped to the pane. The worker holds it. */
export function TextLines({ label, question, scrollTop }: TextLinesProps): JSX.Element {
  const scroller = useRef<HTMLDivElement>(null);
  const { width } = useSize(scroller);
  const [count, setCount] = useState(0);
  const virtual = useVirtualRows(scroller, count, ROW_HEIGHT);
  const columns = Math.max(FEWEST_COLUMNS, Math.floor((width - MARGINS) / CHARACTER_WIDTH));
  const page = useAnswer(question, width > 0 ? [columns, virtual.from, virtual.to] : undefined).value;
  if (page && page.count !== count) setCount(page.count);

  const hasRows = count > 0;
  useEffect(() => {
    if (hasRows) scroller.current?.scrollTo({ top: scrollTop?.get() });
  }, [hasRows, scrollTop]);

  return (
    <div
      ref={scroller}
      className="text-lines"
      role="region"
      aria-label={label}
      tabIndex={0}
      onScroll={(event) => scrollTop?.set(event.currentTarget.scrollTop)}
    >
      <div className="virtual-content" style={{ height: virtual.height }}>
        <div style={{ position: 'absolute', top: virtual.topOf(page?.from ?? 0) }}>
          {page?.rows.map(({ line, text }, offset) => (
            <div key={page.from + offset} className="text-line" data-line={line}>
              {text}
            </div>
          ))}
        </div>
      </div>
    </div>
  );
}
