import { type JSX, type KeyboardEvent, useEffect, useEffectEvent, useId, useMemo, useRef } from 'react';
import { useVirtualRows } from '../controls/use-virtual-rows';
import { type Payload, type PayloadId, removePayload, selectPayload, usePayloads } from '../state/payloads';
import { useSettings } from '../state/settings';
import { PayloadRow } from './PayloadRow';
import './list.css';

const ROW_HEIGHT = 21;

function useFilteredPayloads(): Payload[] {
  const listed = usePayloads((state) => state.listed);
  const { filter, cyclesOnly } = useSettings();
  return useMemo(() => {
    const words = filter.toLowerCase().split(/\s+/).filter(Boolean);
    return listed.filter(({ title, request, status }) => {
      if (cyclesOnly && status !== 'cyclic') return false;
      if (words.length === 0) return true;
      const text = [title, request?.url, request?.method, request?.status].join(' ').toLowerCase();
      return words.every((word) => text.includes(word));
    });
  }, [listed, filter, cyclesOnly]);
}

interface PayloadListProps {
  isShown: boolean;
  /** Tells the payload that the arrow keys moved to, and undefined once the user has chosen one. */
  onBrowse(id: PayloadId | undefined): void;
}

export function PayloadList({ isShown, onBrowse }: PayloadListProps): JSX.Element {
  const id = useId();
  const scroller = useRef<HTMLDivElement>(null);
  const payloads = useFilteredPayloads();
  const selectedId = usePayloads((state) => state.selected?.id);
  const selectedIndex = payloads.findIndex((payload) => payload.id === selectedId);
  const virtual = useVirtualRows(scroller, payloads.length, ROW_HEIGHT);

  const showSelected = useEffectEvent(() => {
    if (selectedIndex >= 0 && virtual.isMeasured) virtual.show(selectedIndex, 'nearest');
  });
  useEffect(() => showSelected(), [selectedId, virtual.isMeasured]);

  function browseTo(index: number): void {
    const payload = payloads[Math.max(0, Math.min(index, payloads.length - 1))];
    onBrowse(payload?.id);
    selectPayload(payload?.id);
  }

  function choose(payloadId: PayloadId): void {
    onBrowse(undefined);
    selectPayload(payloadId);
  }

  function onKeyDown(event: KeyboardEvent): void {
    const { pageSize } = virtual;
    const moves = {
      ArrowDown: 1,
      ArrowUp: -1,
      PageDown: pageSize,
      PageUp: -pageSize,
      Home: -Infinity,
      End: Infinity,
    };
    if (Object.hasOwn(moves, event.key)) {
      browseTo(selectedIndex + moves[event.key as keyof typeof moves]);
    } else if (event.key === 'Enter' && selectedId !== undefined) {
      choose(selectedId);
      requestAnimationFrame(() =>
        document.querySelector<HTMLElement>('[role=tab][aria-selected=true]')?.focus(),
      );
    } else if ((event.key === 'Delete' || event.key === 'Backspace') && selectedId !== undefined) {
      browseTo(selectedIndex + (selectedIndex === payloads.length - 1 ? -1 : 1));
      removePayload(selectedId);
    } else {
      return;
    }
    event.preventDefault();
  }

  const isSelectedDrawn = selectedIndex >= virtual.from && selectedIndex < virtual.to;
  return (
    <div className="payload-list" hidden={!isShown}>
      {payloads.length === 0 && <p className="subtle">Nothing matches the filter.</p>}
      <div
        ref={scroller}
        role="listbox"
        aria-label="Payloads"
        aria-activedescendant={isSelectedDrawn ? `${id}${selectedId}` : undefined}
        tabIndex={0}
        onKeyDown={onKeyDown}
      >
        <div className="virtual-content" style={{ height: virtual.height }}>
          {payloads.slice(virtual.from, virtual.to).map((payload, offset) => (
            <PayloadRow
              key={payload.id}
              id={`${id}${payload.id}`}
              payload={payload}
              top={virtual.topOf(virtual.from + offset)}
              position={virtual.from + offset + 1}
              count={payloads.length}
              isSelected={payload.id === selectedId}
              onClick={() => choose(payload.id)}
            />
          ))}
        </div>
      </div>
    </div>
  );
}
