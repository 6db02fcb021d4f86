import type { CapturedRequest, Network } from '../../src/ui/host';
import { Capture } from '../capture/capture';
import type { Fingerprint } from '../capture/pairing';
import type { Recorder } from '../capture/recorder';
import { type Content, type Entry, readContent } from './content';
import { watchEntries } from './entries';
import { mayHoldJson } from './may-hold-json';
import { missingBody } from './missing-body';

const networkErrorOf = (entry: Entry): string | undefined =>
  (entry.response as { _error?: string | null })._error ?? undefined;

function isWanted(entry: Entry): boolean {
  return mayHoldJson({
    url: entry.request.url,
    method: entry.request.method,
    resourceType: String(entry._resourceType),
    mimeType: entry.response.content.mimeType,
    status: entry.response.status,
    networkError: networkErrorOf(entry),
  });
}

function byteCountOf({ kind, text }: Content): number {
  return kind === 'base64' ? atob(text).length : new Blob([text]).size;
}

function fingerprintOf({ request, startedDateTime }: Entry): Fingerprint {
  return { method: request.method, url: request.url, startedAt: Date.parse(startedDateTime) };
}

/** Rows come from DevTools alone, so none is listed twice. The debugger only supplies lost bodies. */
async function toRequest(entry: Entry, recorder: Recorder): Promise<CapturedRequest> {
  const { url, method } = entry.request;
  const { status, content, headers } = entry.response;
  const networkError = networkErrorOf(entry);
  const claim = recorder.claim(fingerprintOf(entry));
  const readRecording = async (): Promise<Content | undefined> => (await claim)?.();

  // Read at once, since DevTools undercounts a body that broke off, often down to 0.
  const recovered = networkError ? await readRecording() : undefined;
  const size = recovered ? byteCountOf(recovered) : content.size;

  return {
    url,
    method,
    status,
    size,
    headers: headers.map(({ name, value }) => [name.toLowerCase(), value]),
    networkError,
    async readBody() {
      const body = recovered ?? (await readContent(entry)) ?? (await readRecording());
      return body?.text ? body : missingBody({ status, size, networkError }, claim !== undefined);
    },
  };
}

export function createNetwork(): Network {
  const { onNavigated, onRequestFinished } = chrome.devtools.network;
  const capture = new Capture(chrome.devtools.inspectedWindow.tabId);
  // An unlisted request must take its recording too, or the next call to its address would get it.
  onRequestFinished.addListener((entry) => {
    if (!isWanted(entry)) void capture.recorder.claim(fingerprintOf(entry));
  });
  return {
    onRequest: (listener) =>
      watchEntries(isWanted, (entry) => void toRequest(entry, capture.recorder).then(listener)),
    onNavigated(listener) {
      onNavigated.addListener(listener);
      return () => onNavigated.removeListener(listener);
    },
    setCaptureBroken: (on) => capture.setWanted(on),
    onCaptureState: (listener) => capture.state.watch(listener),
  };
}
