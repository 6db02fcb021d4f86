import type { JSX } from 'react';
import type { Row } from '../../worker/tree/rows';
import { ROW_HEIGHT } from './geometry';

const LANES = 3;
const LANE_WIDTH = 5;
const INNER_LANE = 15.5;
const RADIUS = 4;
const ARROW = 3;

interface Arc {
  link: Row;
  target: NonNullable<Row['target']>;
}

/** Links to one target share a lane, and a span lies outside the shorter spans that it overlaps. */
function assignLanes(arcs: Arc[]): Map<number, number> {
  const spans = new Map<number, { from: number; to: number }>();
  for (const { link, target } of arcs) {
    const { from, to } = spans.get(target.index) ?? { from: target.index, to: target.index };
    spans.set(target.index, { from: Math.min(from, link.index), to: Math.max(to, link.index) });
  }
  const shortestFirst = [...spans].sort(([, a], [, b]) => a.to - a.from - (b.to - b.from));
  const lanes = new Map<number, number>();
  for (const [target, span] of shortestFirst) {
    const inner = shortestFirst
      .filter(([other, { from, to }]) => lanes.has(other) && from <= span.to && to >= span.from)
      .map(([other]) => lanes.get(other) ?? 0);
    lanes.set(target, Math.min(LANES - 1, Math.max(-1, ...inner) + 1));
  }
  return lanes;
}

interface GutterProps {
  rows: Row[];
  cursor: number | undefined;
  top: number;
  indentOf(level: number): number;
}

/** Joins each cycle's row to the row of its target. */
export function Gutter({ rows, cursor, top, indentOf }: GutterProps): JSX.Element | null {
  if (rows.length === 0) return null;
  const arcs = rows.flatMap((link): Arc[] => (link.target ? [{ link, target: link.target }] : []));
  const lanes = assignLanes(arcs);
  const middleOf = (index: number): number =>
    (Math.max(-2, Math.min(index - rows[0].index, rows.length + 2)) + 0.5) * ROW_HEIGHT + 0.5;

  function pathOf({ link, target }: Arc): string {
    const x = INNER_LANE - (lanes.get(target.index) ?? 0) * LANE_WIDTH;
    const from = middleOf(link.index);
    const to = middleOf(target.index);
    const turn = Math.sign(to - from) * RADIUS;
    const tip = indentOf(target.level) - 1;
    return [
      `M${indentOf(link.level)} ${from}H${x + RADIUS}Q${x} ${from} ${x} ${from + turn}`,
      `V${to - turn}Q${x} ${to} ${x + RADIUS} ${to}H${tip}`,
      `m${-ARROW} ${-ARROW}l${ARROW} ${ARROW}l${-ARROW} ${ARROW}`,
    ].join('');
  }

  const isStrong = ({ link }: Arc): boolean => link.index === cursor || link.isLit;
  return (
    <svg className="gutter" style={{ top }} height={rows.length * ROW_HEIGHT} aria-hidden="true">
      <path d={arcs.map(pathOf).join('')} />
      <path className="strong" d={arcs.filter(isStrong).map(pathOf).join('')} />
    </svg>
  );
}
