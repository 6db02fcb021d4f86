import type { Fix } from './fixes';

/** Stands where a paste's wrapping shows that a document ends, as at a closing code fence. */
export const END_OF_BLOCK = '\x1e';

const ODD_SPACE = /[\v\f\u00a0\u1680\u2000-\u200f\u2028\u2029\u202f\u205f\u2060\u3000\ufeff]+/y;
const LINE_COMMENT = /(?:\/\/|#\s)[^\n\x1e]*/y;
/** What people add to point at a line: an arrow or a remark after it, or Markdown's bold around it. */
const ANNOTATION =
  /(?:<-|<=|<<|←|⬅|-{1,8}>|-{2,8} )(?:(?!":)[^\n\x1e]){0,200}(?![^\n\x1e])|(?<= )\([A-Za-z]+ [A-Za-z !?.]{1,80}\)(?=\n)|(?<!\*)\*\*(?!\*)/y;
const ANNOTATION_STARTS = '<←⬅-(*';

/** Thrown inside the tolerant reader. It is no Error, because trying a text must stay cheap. */
export class Mismatch {
  constructor(
    readonly at: number,
    readonly problem: string,
  ) {}
}

/** A position in a text, and the fixes made on the way to it. */
export class Cursor {
  readonly fixes = new Map<Fix, { at: number; count: number }>();

  constructor(
    readonly text: string,
    public at: number,
  ) {}

  get next(): string {
    return this.text.charAt(this.at);
  }

  get isAtEnd(): boolean {
    return this.at >= this.text.length || this.next === END_OF_BLOCK;
  }

  /** `pattern` must be sticky. */
  peek(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.at;
    return pattern.exec(this.text);
  }

  /** Moves past `pattern` if it is next, noting the fix that this takes. */
  take(pattern: RegExp, fix?: Fix): RegExpExecArray | null {
    const match = this.peek(pattern);
    if (!match) return null;
    if (fix) this.note(fix);
    this.at += match[0].length;
    return match;
  }

  note(fix: Fix, at = this.at): void {
    const known = this.fixes.get(fix);
    if (known) known.count++;
    else this.fixes.set(fix, { at, count: 1 });
  }

  skipSpaceAndComments(): void {
    for (;;) {
      const { next } = this;
      if (next === ' ' || next === '\n' || next === '\t' || next === '\r') {
        this.at++;
      } else if (next === '/' && this.text[this.at + 1] === '*') {
        const end = this.text.indexOf('*/', this.at + 2);
        const from = this.at;
        this.at = end === -1 ? this.text.length : end + 2;
        if (end === -1) throw new Mismatch(from, 'A comment is never closed');
        this.note('comment', from);
      } else if (next === '/' || next === '#') {
        if (!this.take(LINE_COMMENT, 'comment')) return;
      } else if (ANNOTATION_STARTS.includes(next)) {
        if (!this.take(ANNOTATION, 'comment')) return;
      } else if ((next > ' ' && next <= '~') || !this.take(ODD_SPACE, 'odd-space')) {
        return;
      }
    }
  }
}
