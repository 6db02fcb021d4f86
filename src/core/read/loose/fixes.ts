/** What the tolerant reader may do, by `Repair.kind`. The place is added to each sentence. */
export const FIXES = {
  comment: 'Skipped a comment',
  'odd-space': 'Skipped a non-breaking or invisible space',
  'single-quotes': 'Read single quotes as double quotes',
  'smart-quotes': 'Read curly quotes as straight ones',
  'unquoted-key': 'Quoted a bare key',
  'missing-comma': 'Added a missing comma',
  'extra-comma': 'Dropped a comma that nothing follows',
  'missing-braces': 'Put braces around the members',
  'unmatched-bracket': 'Matched up the closing brackets',
  'control-character': 'Kept a raw line break or tab in a string',
  'broken-key': 'Joined a key that was split over two lines',
  escape: 'Read an escape that JSON does not have',
  ellipsis: 'Marked as unknown what was left out',
  literal: 'Read True, False, None or undefined as true, false or null',
  'non-finite': 'Kept NaN or Infinity as a string',
  number: 'Rewrote a number that JSON spells differently',
  collection: 'Read a set, tuple or map as an array or object',
  'class-name': 'Took a name before a bracket as the class of the value',
  'printed-value': 'Kept a value that JSON does not have as a string',
  'printed-marker': 'Read a printed back reference as a link',
} as const;

export type Fix = keyof typeof FIXES;
