import type { Row } from '../../worker/tree/rows';

export const ROW_HEIGHT = 18;
const GUTTER_WIDTH = 22;

const INDENT = 12;
/** Deeper rows slide left, so that level 100,000 is still on screen. */
const MOST_LEADING_LEVELS = 12;

/** Gives the distance from the left edge at which a row of some level starts. */
export function indentation(rows: Row[]): (level: number) => number {
  const shallowest = rows.length > 0 ? Math.min(...rows.map((row) => row.level)) : 0;
  const hidden = shallowest > MOST_LEADING_LEVELS ? shallowest - 2 : 0;
  return (level) => GUTTER_WIDTH + Math.max(0, level - hidden) * INDENT;
}
