/** Something that surrounds or distorts a pasted text. Removing it keeps the line numbers where it can. */
export interface Wrapping {
  /** The `Repair.kind`. */
  kind: string;
  message: string;
  /** Gives the text unchanged when it is not wrapped in this way. */
  remove(text: string): string;
}

/** Only the line breaks of a text. */
export function blankOut(text: string): string {
  return text.replace(/[^\n]+/g, '');
}
