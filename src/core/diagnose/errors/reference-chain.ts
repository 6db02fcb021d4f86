import type { ErrorStep } from '../../types/diagnosis';
import { message } from './error-text';
import { classOf } from './steps';

export const CHAIN = message`(through reference chain:`;

/** `Class["name"]`, `List[0]` or `Class[?]`. Map keys are not escaped, and Markdown may eat the quotes. */
const HOP =
  /(?<![\p{L}\p{N}_$.])([\p{L}_$][\p{L}\p{N}_$.]*)(?:\[\]|;){0,8} ?\[(?:"(.{0,300}?)"|'([^']{0,300})'|(\d+|\?)|([\p{L}_]\w{0,100}))\]/gu;
const ARROW = /^[^\p{L}\p{N})]{0,12}(?:\[L)?$/u;
const CUT = /^[^)]{0,40}\.{3}[^)]{0,200}$/;
const MAP_CLASS =
  /^(?:java\.util|org\.hibernate|com\.google\.common|kotlin\.collections)\.|^(?:Linked)?(?:Hash|Tree|Persistent)Map$/;

/**
 * Jackson's reference chains in a text, outermost step first. A chain that was shortened with dots
 * gives one piece on each side of them.
 */
export function findChains(text: string): ErrorStep[][] {
  // No name holds a line break, so each one comes from wrapping. One after a colon ends a phrase.
  const line = text
    .replace(/chain\s?:/g, 'chain: ')
    .replaceAll('\n', '')
    .replace(/\[ ?"{1,2}(?=[^"\]])/g, '["')
    .replace(/(?<=[^"[])"{1,2} ?\]/g, '"]')
    .replace(/(?<=Bag|List|Set)(?=->)/g, '[0]')
    .replaceAll('...', '... ');
  const chains: ErrorStep[][] = [];
  let chain: ErrorStep[] = [];
  let end = -Infinity;
  for (const hop of line.matchAll(HOP)) {
    const [whole, written, quoted, singleQuoted, index, bare] = hop;
    const gap = line.slice(Math.max(end, hop.index - 300, 0), hop.index);
    const continues = end >= 0 && ARROW.test(gap) && !gap.includes('...');
    const begins = quoted !== undefined || /chain: *$/.test(gap) || (end >= 0 && CUT.test(gap));
    if (!continues && !begins) continue;
    if (!continues) chains.push((chain = []));
    end = hop.index + whole.length;

    const previous = chain.at(-1);
    if (index === undefined || index === '?') {
      const field = quoted ?? singleQuoted ?? bare ?? null;
      chain.push({ field, ...(MAP_CLASS.test(written) ? { type: null } : classOf(written)) });
    } else if (previous) {
      previous.many = true;
    }
  }
  return chains.filter((steps) => steps.length > 0);
}

/** The chain that follows a message, which leads to the field that failed. */
export function chainAfter(text: string, at: number): ErrorStep[] {
  const rest = text.slice(at);
  const start = rest.search(CHAIN);
  return findChains(start === -1 ? rest : rest.slice(start))[0] ?? [];
}
