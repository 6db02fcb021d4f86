import { type RefObject, useEffect } from 'react';
import { type Camera, panned, zoomed } from './camera';

/** A press that moves less than this is a click. */
const DRAG_DISTANCE = 4;

/** Drag to pan; the wheel or a pinch zooms, and a sideways or shifted scroll pans. */
export function useGestures(
  ref: RefObject<HTMLElement | null>,
  move: (change: (camera: Camera) => Camera) => void,
): void {
  useEffect(() => {
    const pane = ref.current;
    if (!pane) return undefined;
    let last: PointerEvent | undefined;

    const onPointerMove = (event: PointerEvent): void => {
      if (!last || event.buttons === 0) return;
      const [x, y] = [event.clientX - last.clientX, event.clientY - last.clientY];
      if (!pane.hasPointerCapture(event.pointerId) && Math.hypot(x, y) < DRAG_DISTANCE) return;
      // The capture also keeps the click that ends a drag from reaching a card.
      pane.setPointerCapture(event.pointerId);
      last = event;
      move((camera) => panned(camera, x, y));
    };
    const onWheel = (event: WheelEvent): void => {
      event.preventDefault();
      const { deltaX, deltaY, ctrlKey, shiftKey } = event;
      if (!ctrlKey && (shiftKey || deltaX !== 0)) return move((camera) => panned(camera, -deltaX, -deltaY));
      const { left, top } = pane.getBoundingClientRect();
      const factor = 2 ** (-Math.max(-120, Math.min(120, deltaY * (ctrlKey ? 5 : 1))) / 400);
      move((camera) => zoomed(camera, factor, { x: event.clientX - left, y: event.clientY - top }));
    };

    const stop = new AbortController();
    const { signal } = stop;
    pane.addEventListener('pointerdown', (event) => (last = event.button === 2 ? undefined : event), {
      signal,
    });
    pane.addEventListener('pointerup', () => (last = undefined), { signal });
    pane.addEventListener('pointermove', onPointerMove, { signal });
    pane.addEventListener('wheel', onWheel, { signal, passive: false });
    return () => stop.abort();
  }, [ref, move]);
}
