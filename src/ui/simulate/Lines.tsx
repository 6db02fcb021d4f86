import { type JSX, type RefObject, useLayoutEffect, useRef, useState } from 'react';
import type { Line, LinePage } from '../../worker/simulate/diff-rows';
import type { Range } from '../../worker/simulate/questions';
import { useSize } from '../controls/use-size';
import { useVirtualRows, type VirtualRows } from '../controls/use-virtual-rows';

const LINE_HEIGHT = 16;
/** The widest that a monospace character is at 12 px. */
const CHARACTER_WIDTH = 7.25;
const GUTTERS = 64;
const FEWEST_COLUMNS = 20;
const MEMBER = /^( *)("(?:[^"\\]|\\.)*": )?("(?:[^"\\]|\\.)*"|[-\dtf][\w.+-]*)?(,?|[[\]{},]+|null,?)$/;

export interface Viewport {
  scroller: RefObject<HTMLDivElement | null>;
  virtual: VirtualRows;
  /** The rows to ask for. Undefined until the pane is measured. */
  range?: Range;
  setCount(count: number): void;
}

export function useViewport(): Viewport {
  const scroller = useRef<HTMLDivElement>(null);
  const { width } = useSize(scroller);
  const [count, setCount] = useState(0);
  const virtual = useVirtualRows(scroller, count, LINE_HEIGHT);
  const columns = Math.max(FEWEST_COLUMNS, Math.floor((width - GUTTERS) / CHARACTER_WIDTH));
  const range = width > 0 ? { columns, from: virtual.from, to: virtual.to } : undefined;
  return { scroller, virtual, range, setCount };
}

/** Colours a line that holds one whole member. */
function Tokens({ text }: { text: string }): JSX.Element {
  const match = MEMBER.exec(text);
  if (!match) return <>{text}</>;
  const [, indent, key, value, rest] = match;
  return (
    <>
      {indent}
      {key && <span className="token-key">{key}</span>}
      {value && <span className={value.startsWith('"') ? 'value-string' : 'value-number'}>{value}</span>}
      {rest}
    </>
  );
}

function Cell({ line: { text, mark, number } }: { line: Line }): JSX.Element {
  const Tag = mark === 'added' ? 'ins' : mark === 'removed' ? 'del' : 'span';
  return (
    <Tag className={`line ${mark ?? ''}`} data-number={number}>
      {mark ? text : <Tokens text={text} />}
    </Tag>
  );
}

interface LinesProps {
  label: string;
  className: string;
  viewport: Viewport;
  page: LinePage | undefined;
}

/** A page of lines in its place among all of them. It keeps its scroll position when the response changes. */
export function Lines({ label, className, viewport, page }: LinesProps): JSX.Element {
  const { scroller, virtual, setCount } = viewport;
  const count = page?.count ?? 0;
  useLayoutEffect(() => setCount(count), [count, setCount]);
  return (
    <div ref={scroller} className={`text-lines ${className}`} role="region" aria-label={label} tabIndex={0}>
      <div className="virtual-content" style={{ height: virtual.height }}>
        <div className="line-page" style={{ top: virtual.topOf(page?.from ?? 0) }}>
          {page?.rows.map((cells, offset) => (
            <div key={page.from + offset} className="line-row">
              {cells.map((line, side) => (
                <Cell key={side} line={line} />
              ))}
            </div>
          ))}
        </div>
      </div>
    </div>
  );
}
