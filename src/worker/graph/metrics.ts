import { truncate } from '../../core/report/words';
import type { Card, Edge, Row, Size } from './diagram';

// Layout runs where nothing is drawn, so text is measured by its characters.
export const METRICS = { header: 24, row: 16, padding: 8, labelLine: 14, mostRows: 10 } as const;

const MONO_WIDTH = 6.65;
const TITLE_EM = 13;
const LABEL_EM = 11;
const SUMMARY_WIDTH = 6.05;
const LEAST_CARD_WIDTH = 84;
const WIDE = /[\u1100-\u115f\u2e80-\ud7a3\uf900-\ufaff\uff00-\uff60]/g;

/** Payload text made fit for one line of a diagram, without the characters that XML forbids. */
export function caption(text: string, length = 28): string {
  return truncate(text, length).replace(/[\p{Cc}\p{Cs}\u2028\u2029\ufffe\uffff]/gu, ' ');
}

function columns(text: string): number {
  return text.length + (text.match(WIDE)?.length ?? 0) * 0.8;
}

/** The width of text in a sans-serif font, in ems. */
function ems(text: string): number {
  const count = (letters: RegExp): number => text.match(letters)?.length ?? 0;
  return (
    columns(text) * 0.59 - count(/[fijlrtI.: ]/g) * 0.25 + count(/[mwMW]/g) * 0.3 + count(/\p{Lu}/gu) * 0.08
  );
}

/** The rows that a card has room for. */
export function shownRows({ rows }: Card): Row[] {
  if (rows.length <= METRICS.mostRows) return rows;
  const shown = rows.slice(0, METRICS.mostRows - 1);
  return [...shown, { name: '', value: `${rows.length - shown.length} more` }];
}

/** As many field names as fit in a compact card of that width: `id, name +3`. */
export function fieldSummary({ rows }: Card, width: number): string {
  const room = (width - 2 * METRICS.padding) / SUMMARY_WIDTH;
  for (let count = Math.min(rows.length, 6); count > 0; count--) {
    const names = rows.slice(0, count).map(({ name }) => name);
    const text = names.join(', ') + (count < rows.length ? ` +${rows.length - count}` : '');
    if (columns(text) <= room) return text;
  }
  return rows.length === 0 ? '' : `${rows.length} field${rows.length > 1 ? 's' : ''}`;
}

export function cardSize(card: Card, isCompact: boolean): Size {
  const { header, row, padding } = METRICS;
  const badge = (Math.max(1, card.badge.length) + 1) * MONO_WIDTH;
  const title = ems(card.title) * TITLE_EM + badge;
  const rows = isCompact ? [] : shownRows(card);
  const widths = rows.map(({ name, value }) => (columns(name) + columns(value) + 2) * MONO_WIDTH);
  const lines = isCompact ? Math.min(card.rows.length, 1) : rows.length;
  return {
    width: Math.ceil(Math.max(LEAST_CARD_WIDTH, Math.max(title, ...widths) + 2 * padding)),
    height: header + lines * row + (isCompact || lines === 0 ? 0 : padding),
  };
}

export function labelSize({ sides }: Edge): Size {
  const arrow = sides.length > 1 ? 1.1 : 0;
  const widths = sides.map(({ field, cardinality }) => ems(`${field} ${cardinality}`.trim()) + arrow);
  return {
    width: Math.ceil(Math.max(0, ...widths) * LABEL_EM) + 4,
    height: sides.length * METRICS.labelLine + 2,
  };
}

/** The zoom at which a layout just fills a pane, up to its natural size. */
export function fitOf({ width, height }: Size, pane: Size): number {
  return Math.min(1, pane.width / width, pane.height / height);
}
