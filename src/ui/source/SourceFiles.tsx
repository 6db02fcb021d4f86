import { type JSX, useState } from 'react';
import { formatCount, formatSize } from '../../core/report/words';
import { Button, IconButton } from '../controls/Button';
import { usePayloads } from '../state/payloads';
import { rootClass } from '../state/place';
import { removeSources, showClasses, useSources } from '../state/sources';

const LISTED_FILES = 30;

function removeAll(): void {
  rootClass.reset();
  removeSources();
}

export function SourceFiles({ onLeave }: { onLeave(): void }): JSX.Element {
  const files = useSources((state) => state.files);
  const isShowingClasses = usePayloads((state) => state.selected?.isClasses);
  const [typed, setTyped] = useState('');
  const hasFilter = files.length > LISTED_FILES;
  const found = files.filter(({ path }) => !hasFilter || path.toLowerCase().includes(typed.toLowerCase()));

  function showAlone(): void {
    onLeave();
    showClasses();
  }

  function remove(path: string): void {
    // The classes cannot be drawn from a root class that is gone.
    if (isShowingClasses) rootClass.reset();
    removeSources([path]);
  }

  return (
    <section className="source-section" aria-label="Files">
      <header>
        <h3>Files</h3>
        {hasFilter && (
          <input
            className="field"
            aria-label="Filter files"
            placeholder="Filter"
            value={typed}
            onChange={(event) => setTyped(event.target.value)}
          />
        )}
        <span className="spacer" />
        {!isShowingClasses && <Button onClick={showAlone}>Show the classes alone</Button>}
        <Button onClick={removeAll}>Remove all</Button>
      </header>
      <ul>
        {found.slice(0, LISTED_FILES).map(({ path, blob }) => (
          <li key={path} className="source-row">
            <code title={path}>{path}</code>
            <span className="subtle">{formatSize(blob.size)}</span>
            <IconButton icon="close" label={`Remove ${path}`} onClick={() => remove(path)} />
          </li>
        ))}
      </ul>
      {found.length > LISTED_FILES && (
        <p className="subtle">And {formatCount(found.length - LISTED_FILES)} more.</p>
      )}
    </section>
  );
}
