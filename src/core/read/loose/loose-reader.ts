import type { Ending } from '../../types/document';

import { takeBackReference } from './back-references';
import { Cursor, Mismatch } from './cursor';
import { Draft } from './draft';
import { isAtEllipsis, takeEllipsis, takePlaceholder } from './omissions';
import { OBJECT, takeOpener } from './openers';
import { takeBareScalar, takePrintedValue } from './scalars';
import { isQuote, readString } from './strings';

const BARE_KEY =
  /[\p{L}\p{N}_$@-][\p{L}\p{N}_$@.-]{0,200}|\[Symbol\([^)\n]{0,200}\)\]|\([^()\n]{0,200}\)(?=:)/uy;
const STRING_PREFIX = /[bur](?=['"])/y;
const CONTINUED_STRING = /\s*\+\s*(?=['"`])/y;
const CUT_WORD = /[\w.+-]{1,40}\s*(?=\x1e|$)/y;
const ONLY_END = /\s*(?:\x1e|$)/y;
const MOST_BRACKETS_SKIPPED = 8;
const LEAST_KEYS_OF_A_BODY = 3;

/** Rewrites one value in a relative of JSON (JSON5, fastjson, Node's and Python's prints) as strict JSON. */
export class LooseReader {
  readonly cursor: Cursor;
  readonly draft = new Draft();
  ending: Ending = 'complete';
  /** Where the member being read starts, or its value once it is known to have a quoted key. */
  memberStart: number;
  /** The key that awaits its value. */
  pendingKey: string | undefined;
  /** Evidence that the text is data: members with quoted keys, and with bare ones. */
  quotedKeys = 0;
  bareKeys = 0;
  /** Only Python prints `{...}` for a cycle. Elsewhere it is a cut made by hand. */
  private mayBePython = true;
  private isShortened = false;
  private commaAt: number | undefined;
  private isCommaDue = false;

  constructor(text: string, from: number) {
    this.cursor = new Cursor(text, from);
    this.memberStart = from;
  }

  /** Reads to the end of the value or the text. Throws Mismatch. `lacksBraces` is for `"a": 1, "b": 2`. */
  read(lacksBraces: boolean): void {
    const { cursor, draft } = this;
    if (lacksBraces) {
      cursor.note('missing-braces');
      draft.begin(undefined, OBJECT);
    } else {
      this.readValue(undefined);
    }
    while (draft.open.length > 0) {
      cursor.skipSpaceAndComments();
      if (cursor.isAtEnd) break;
      this.memberStart = cursor.at;
      if (!this.takePunctuation()) this.readMember();
    }
    if (lacksBraces && draft.open.length === 1 && this.ending === 'complete') draft.end();
    if (draft.open.length > 0) this.ending = 'cut';
  }

  private takePunctuation(): boolean {
    const { cursor, draft } = this;
    const { next } = cursor;
    const { isObject } = draft.open.at(-1)!.opener;
    if (next === ',') {
      if (!this.isCommaDue && !isObject && !this.isShortened)
        throw new Mismatch(cursor.at, 'Expected a value');
      if (!this.isCommaDue && !this.isShortened) cursor.note('extra-comma');
      this.commaAt = cursor.at++;
    } else if (next === '}' || next === ']' || next === ')') {
      this.close(next);
      return true;
    } else if (next === '"' || next === '{') {
      return false;
    } else if (takeEllipsis(cursor, isObject || this.isCommaDue)) {
      this.isShortened = true;
      this.commaAt = undefined;
      draft.markIncomplete();
    } else {
      return false;
    }
    this.isCommaDue = false;
    return true;
  }

  private close(closer: string): void {
    const { cursor, draft } = this;
    const expected = draft.open.at(-1)!.opener.closer;
    if (this.commaAt !== undefined && expected !== ')') cursor.note('extra-comma', this.commaAt);
    if (closer === expected) {
      draft.end();
    } else {
      // Whoever cuts a body by hand seldom counts its brackets.
      this.isShortened ||= this.quotedKeys >= LEAST_KEYS_OF_A_BODY && this.closesEverything();
      if (!this.isShortened) throw new Mismatch(cursor.at, `Expected "${expected}"`);
      cursor.note('unmatched-bracket');
      const nearest = draft.open.slice(-MOST_BRACKETS_SKIPPED).reverse();
      for (let count = nearest.findIndex((open) => open.opener.closer === closer); count >= 0; count--) {
        if (count > 0) draft.markIncomplete();
        draft.end();
      }
    }
    cursor.at++;
    this.commaAt = undefined;
    this.isCommaDue = true;
  }

  private readMember(): void {
    const { cursor, draft, memberStart } = this;
    const { opener } = draft.open.at(-1)!;
    const lacksComma = this.isCommaDue;
    this.commaAt = undefined;
    this.isCommaDue = true;
    if (opener.isObject) this.readProperty(opener.separator);
    else this.readValue(undefined);
    if (lacksComma) cursor.note('missing-comma', memberStart);
  }

  private readProperty(separator: RegExp): void {
    const { cursor, draft } = this;
    const isQuoted = isQuote(cursor.next);
    if (cursor.next === '"') this.mayBePython = false;
    const key = isQuoted ? this.readQuotedKey() : cursor.take(BARE_KEY)?.[0];
    if (key === undefined && isQuoted) return;
    if (key === undefined) throw new Mismatch(cursor.at, 'Expected a key');
    cursor.skipSpaceAndComments();
    const hasSeparator = cursor.take(separator) !== null;
    cursor.skipSpaceAndComments();

    const lacksValue = cursor.isAtEnd || cursor.next === draft.open.at(-1)!.opener.closer;
    if (!hasSeparator && !(isQuoted && (lacksValue || isAtEllipsis(cursor)))) {
      throw new Mismatch(cursor.at, 'Expected a colon');
    }
    if (isQuoted) {
      if (hasSeparator) this.quotedKeys++;
      this.pendingKey = key;
      this.memberStart = cursor.at;
    }
    if (!lacksValue) {
      this.readValue(key);
    } else if (cursor.isAtEnd || this.closesEverything()) {
      this.ending = cursor.isAtEnd ? 'cut' : 'closed-invalid';
      for (const { node } of draft.open) draft.markIncomplete(node);
      draft.addUnknown(key);
    } else {
      throw new Mismatch(cursor.at, hasSeparator ? 'Expected a value' : 'Expected a colon');
    }
    this.pendingKey = undefined;
    if (isQuoted) return;
    this.bareKeys++;
    cursor.note('unquoted-key', this.memberStart);
    if (separator === OBJECT.separator && !/^[-\d(]|^(?:True|False|None)$/.test(key))
      this.mayBePython = false;
  }

  /** A writer that fails between a key and its value writes nothing but closing brackets after it. */
  private closesEverything(): boolean {
    const rest = this.cursor.peek(/[\s\]}]*/y)![0];
    return this.quotedKeys > 0 && !/[,"]/.test(this.cursor.text.charAt(this.cursor.at + rest.length));
  }

  private readQuotedKey(): string | undefined {
    const from = this.cursor.at;
    const { value, isCut } = readString(this.cursor);
    if (isCut) return this.stopInString(from);
    if (!value.includes('\n') || !this.cursor.text.slice(from, this.cursor.at).includes('\n')) return value;
    this.cursor.note('broken-key', from);
    return value.replace(/\n\s*/g, '');
  }

  private stopInString(from: number): undefined {
    this.ending = 'cut';
    this.memberStart = this.cursor.at;
    this.pendingKey = undefined;
    if (!this.cursor.peek(ONLY_END)) throw new Mismatch(from, 'A string is never closed');
  }

  private readValue(key: string | undefined): void {
    const { cursor, draft } = this;
    if (isQuote(cursor.next) || cursor.take(STRING_PREFIX)) return this.readText(key);
    const scalar = takeBareScalar(cursor);
    if (scalar !== undefined) {
      // More digits may have followed.
      if (/\d$/.test(scalar) && draft.open.length > 1 && (cursor.peek(ONLY_END) || cursor.peek(/\.{3}|…/y)))
        draft.addUnknown(key);
      else draft.add(key, scalar);
      return;
    }
    if (draft.open.length > 0 && this.takeStandIn(key)) return;

    const printed = cursor.next === '[' ? takePrintedValue(cursor) : undefined;
    const opener = printed === undefined ? takeOpener(cursor) : undefined;
    if (opener) {
      draft.begin(key, opener);
      this.isCommaDue = false;
      return;
    }
    const json = printed ?? takePrintedValue(cursor);
    if (json !== undefined) draft.add(key, json);
    else if (this.quotedKeys > 0 && this.isCutWord()) draft.addUnknown(key);
    else throw new Mismatch(cursor.at, 'Expected a value');
  }

  private isCutWord(): boolean {
    const word = this.cursor.peek(CUT_WORD)?.[0].trim();
    const isCut =
      word !== undefined &&
      (/^[-\d]/.test(word) || ['true', 'false', 'null'].some((whole) => whole.startsWith(word)));
    return isCut && this.cursor.take(CUT_WORD) !== null;
  }

  private readText(key: string | undefined): void {
    const { cursor, draft } = this;
    const from = cursor.at;
    let { value, isCut } = readString(cursor);
    // Node prints a long string as a sum of its lines.
    while (!isCut && cursor.take(CONTINUED_STRING)) {
      const more = readString(cursor);
      value += more.value;
      isCut = more.isCut;
    }
    const node = draft.add(key, JSON.stringify(value));
    if (!isCut) return;
    draft.markIncomplete(node);
    this.stopInString(from);
  }

  /** Takes what stands in place of a value: a back reference, or a sign that it was left out. */
  private takeStandIn(key: string | undefined): boolean {
    const { cursor, draft } = this;
    if (takeBackReference(cursor, draft, key, this.mayBePython)) return true;
    if (takeEllipsis(cursor)) this.isShortened = true;
    else if (!takePlaceholder(cursor)) return false;
    draft.addUnknown(key);
    return true;
  }
}
