import { jsonLanguage } from '@codemirror/lang-json';
import { HighlightStyle, StreamLanguage, syntaxHighlighting } from '@codemirror/language';
import { csharp, java, kotlin } from '@codemirror/legacy-modes/mode/clike';
import { diff } from '@codemirror/legacy-modes/mode/diff';
import { typescript } from '@codemirror/legacy-modes/mode/javascript';
import { EditorState, type Extension } from '@codemirror/state';
import { EditorView, highlightSpecialChars } from '@codemirror/view';
import { tags } from '@lezer/highlight';
import { type JSX, useEffect, useRef } from 'react';

const LANGUAGES = new Map<string, Extension>([
  ['json', jsonLanguage],
  ...Object.entries({ java, kt: kotlin, cs: csharp, ts: typescript, diff }).map(
    ([extension, parser]) => [extension, StreamLanguage.define(parser)] as const,
  ),
]);

const COLOURS = HighlightStyle.define([
  { tag: tags.string, color: 'var(--token-string)' },
  { tag: [tags.keyword, tags.propertyName], color: 'var(--token-key)' },
  { tag: [tags.number, tags.atom, tags.bool, tags.null, tags.meta], color: 'var(--token-number)' },
  { tag: tags.comment, color: 'var(--text-subtle)' },
  { tag: tags.inserted, color: 'var(--good)', backgroundColor: 'var(--good-fill)' },
  { tag: tags.deleted, color: 'var(--problem)', backgroundColor: 'var(--problem-fill)' },
]);

const THEME = EditorView.theme({
  '&': { height: '100%' },
  '&.cm-focused': { outline: 'none' },
  '.cm-scroller': { font: '11px/16px var(--font-mono)' },
  '.cm-content': { padding: '6px 0' },
  '.cm-line': { padding: '0 12px' },
});

function replaceText(editor: EditorView, text: string): void {
  const old = editor.state.doc.toString();
  let same = 0;
  while (same < old.length && old[same] === text[same]) same++;
  editor.dispatch({ changes: { from: same, to: old.length, insert: text.slice(same) } });
}

interface HighlightedProps {
  label: string;
  text: string;
  /** A file extension. */
  language: string;
}

/** Read-only code. It keeps its scroll position while its text changes. */
export function Highlighted({ label, text, language }: HighlightedProps): JSX.Element {
  const parent = useRef<HTMLDivElement>(null);
  const view = useRef<EditorView>(null);

  useEffect(() => {
    const extensions = [
      EditorState.readOnly.of(true),
      EditorView.contentAttributes.of({ 'aria-label': label, tabindex: '0', inputmode: 'none' }),
      LANGUAGES.get(language) ?? EditorView.lineWrapping,
      syntaxHighlighting(COLOURS),
      highlightSpecialChars(),
      THEME,
    ];
    const editor = (view.current = new EditorView({ parent: parent.current!, extensions }));
    return () => editor.destroy();
  }, [label, language]);

  useEffect(() => {
    // Building the editor and parsing its text in one task would hold up the main thread.
    const timer = setTimeout(() => replaceText(view.current!, text));
    return () => clearTimeout(timer);
  }, [label, language, text]);

  return <div ref={parent} className="highlighted" />;
}
