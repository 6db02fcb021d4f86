import { type JSX, useRef, useState } from 'react';
import type { SourceFile } from '../../worker/session';
import { Button } from '../controls/Button';
import { isJavaFile } from '../state/java-intake';
import { messageOf } from '../state/notices';
import { addSources } from '../state/sources';

const IN_SKIPPED_FOLDER = /\/(?:\.[^/]*|node_modules)\//;

const CLASS_HEAD =
  /\b(?:class|record|interface|enum)\s+(\p{Lu}[\p{L}\p{N}_$]*)\s*(?:[{(<]|extends\b|implements\b|permits\b)/u;

/** Named after its first class, so that pasting a class again replaces it. */
function asFile(text: string): SourceFile {
  const name = CLASS_HEAD.exec(text)?.[1];
  if (name) return { path: `${name}.java`, blob: new Blob([text]) };
  throw new Error('This declares no Java class. Include the line with its name: class Order { … }');
}

function javaFilesAmong(files: File[]): SourceFile[] {
  const sources = files
    .filter((file) => isJavaFile(file.name) && !IN_SKIPPED_FOLDER.test(file.webkitRelativePath))
    .map((blob) => ({ path: blob.webkitRelativePath || blob.name, blob }));
  if (sources.length === 0) throw new Error('There is no .java file among those you chose.');
  return sources;
}

export function AddSource(): JSX.Element {
  const field = useRef<HTMLTextAreaElement>(null);
  const [text, setText] = useState('');
  const [problem, setProblem] = useState<string>();

  function add(read: () => SourceFile[]): boolean {
    try {
      addSources(read());
      setProblem(undefined);
      return true;
    } catch (error) {
      setProblem(messageOf(error));
      return false;
    }
  }

  function addText(): void {
    if (add(() => [asFile(text)])) setText('');
    field.current?.focus();
  }

  function choose(settings: { multiple?: boolean; accept?: string; webkitdirectory?: boolean }): void {
    const picker = Object.assign(document.createElement('input'), { type: 'file', ...settings });
    picker.addEventListener('change', () => add(() => javaFilesAmong([...(picker.files ?? [])])));
    picker.click();
  }

  return (
    <>
      <textarea
        ref={field}
        autoFocus
        className="source-text"
        aria-label="Java source"
        placeholder="Paste Java classes here, or drop files or a folder"
        spellCheck={false}
        value={text}
        onChange={(event) => setText(event.target.value)}
      />
      <div className="button-row">
        <Button look="outlined" onClick={() => choose({ multiple: true, accept: '.java' })}>
          Choose files
        </Button>
        <Button look="outlined" onClick={() => choose({ webkitdirectory: true })}>
          Choose a folder
        </Button>
        <span className="spacer" />
        <Button look="primary" disabled={text.trim() === ''} onClick={addText}>
          Add
        </Button>
      </div>
      {problem && (
        <p className="problem" role="alert">
          {problem}
        </p>
      )}
    </>
  );
}
