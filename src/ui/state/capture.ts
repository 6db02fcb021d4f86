import { create } from 'zustand';
import type { CaptureState, Network } from '../host';
import { warn } from './notices';
import { removePayloads } from './payloads';
import { addRequest } from './requests';
import { useSettings } from './settings';

export const useCapture = create<CaptureState>(() => ({ on: false }));

export function watchNetwork(network: Network): void {
  network.onRequest((captured) => {
    if (useSettings.getState().isPaused) return;
    const { url, method, status, headers, networkError, size } = captured;
    const request = { url, method, status, headers, networkError };
    addRequest(request, size, { state: 'unread', read: () => captured.readBody() }, true);
  });
  network.onNavigated(() => {
    if (!useSettings.getState().preserveLog) removePayloads((payload) => payload.isCaptured);
  });
  network.onCaptureState((state) => {
    useCapture.setState(state, true);
    if (state.notice) warn(state.notice);
  });
}
