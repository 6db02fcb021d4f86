import { type JSX, useState } from 'react';
import { Button } from '../controls/Button';
import { useSources } from '../state/sources';
import { SourceDialog } from './SourceDialog';

/** For a view's toolbar. */
export function SourceButton(): JSX.Element {
  const [isOpen, setOpen] = useState(false);
  const count = useSources((state) => state.files.length);
  return (
    <>
      <Button
        icon="code"
        aria-haspopup="dialog"
        title="Add your Java entities for exact names, types and annotations"
        onClick={() => setOpen(true)}
      >
        Source
        {count > 0 && <span className="count">{count}</span>}
      </Button>
      {isOpen && <SourceDialog onClose={() => setOpen(false)} />}
    </>
  );
}
