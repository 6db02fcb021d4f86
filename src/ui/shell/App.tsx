import { type JSX, useRef, useState } from 'react';
import { useSize } from '../controls/use-size';
import { PayloadList } from '../list/PayloadList';
import { type PayloadId, usePayloads } from '../state/payloads';
import { Detail } from './Detail';
import { ErrorBoundary } from './ErrorBoundary';
import { NoticeBar } from './NoticeBar';
import { Toolbar } from './Toolbar';
import { Welcome } from './Welcome';
import './shell.css';

/** Below this width the list and a payload take turns. */
const ROOM_FOR_BOTH = 760;

export function App(): JSX.Element {
  const root = useRef<HTMLDivElement>(null);
  const isNarrow = useSize(root).width < ROOM_FOR_BOTH;
  const selected = usePayloads((state) => state.selected);
  const hasPayloads = usePayloads((state) => state.listed.length > 0);
  const [isListFolded, setListFolded] = useState(false);
  // In a narrow panel the list stays only while the selection is the one made in it.
  const [browsedId, setBrowsedId] = useState<PayloadId>();

  const isListShown = hasPayloads && (!selected || (isNarrow ? browsedId === selected.id : !isListFolded));
  const toggleList = (): void =>
    isNarrow ? setBrowsedId(isListShown ? undefined : selected?.id) : setListFolded(isListShown);

  return (
    <div ref={root} className={`app ${isNarrow ? 'narrow' : ''}`}>
      <Toolbar isListShown={isListShown} onToggleList={selected && toggleList} />
      <main className="columns">
        {hasPayloads && <PayloadList isShown={isListShown} onBrowse={setBrowsedId} />}
        <div className="pane" hidden={isNarrow && isListShown}>
          <ErrorBoundary key={selected?.id} name="This payload’s view">
            {selected ? <Detail payload={selected} /> : <Welcome hasPayloads={hasPayloads} />}
          </ErrorBoundary>
        </div>
      </main>
      <NoticeBar />
    </div>
  );
}
