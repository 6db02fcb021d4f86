import type { CapturedRequest, CaptureState, Network } from '../../src/ui/host';
import { State } from '../host/state';
import { mayHoldJson } from './may-hold-json';

type Entry = chrome.devtools.network.Request;

function toRequest(entry: Entry): CapturedRequest {
  const { request, response } = entry;
  return {
    url: request.url,
    method: request.method,
    status: response.status,
    size: response.content.size,
    headers: response.headers.map(({ name, value }) => [name.toLowerCase(), value]),
    readBody: () =>
      new Promise((resolve) =>
        entry.getContent((text, encoding) => {
          if (typeof text === 'string') resolve({ kind: encoding === 'base64' ? 'base64' : 'text', text });
          else resolve({ kind: 'missing', reason: 'Chrome did not keep this body.', capturable: true });
        }),
      ),
  };
}

export function createNetwork(): Network {
  const { network } = chrome.devtools;
  const captureState = new State<CaptureState>({ on: false });
  return {
    onRequest(listener) {
      const report = (entry: Entry): void => {
        const { status, content } = entry.response;
        const resourceType = String(entry._resourceType);
        if (mayHoldJson({ url: entry.request.url, resourceType, mimeType: content.mimeType, status })) {
          listener(toRequest(entry));
        }
      };
      network.getHAR((log) => {
        (log.entries as Entry[]).forEach(report);
        network.onRequestFinished.addListener(report);
      });
      return () => network.onRequestFinished.removeListener(report);
    },
    onNavigated(listener) {
      network.onNavigated.addListener(listener);
      return () => network.onNavigated.removeListener(listener);
    },
    setCaptureBroken: async () => captureState.set({ on: false, notice: 'Capture is not available.' }),
    onCaptureState: (listener) => captureState.watch(listener),
  };
}
