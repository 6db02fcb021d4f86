const NEVER_DATA = /^(image|audio|video|font)\/|^text\/(css|event-stream)$|^application\/(wasm|pdf|zip|grpc)/;
const DATA_REQUESTS = new Set(['fetch', 'xhr']);
const PAGE_PARTS = new Set([
  'image',
  'media',
  'font',
  'script',
  'stylesheet',
  'manifest',
  'preflight',
  'eventsource',
  'websocket',
  'texttrack',
  'sourcemapscript',
  'sourcemapstylesheet',
]);

export interface ResponseFacts {
  url: string;
  /** Chrome's resource type, in any letter case. */
  resourceType: string;
  mimeType: string;
  status: number;
}

/** Errs towards yes, since servers mislabel JSON and the app looks at the body anyway. */
export function mayHoldJson({ url, resourceType, mimeType, status }: ResponseFacts): boolean {
  const type = resourceType.toLowerCase();
  const isRedirect = status >= 300 && status < 400 && status !== 304;
  if (!/^https?:/.test(url) || isRedirect || PAGE_PARTS.has(type)) return false;
  if (mimeType.includes('json')) return true;
  if (NEVER_DATA.test(mimeType)) return false;
  if (DATA_REQUESTS.has(type)) return true;
  return type === 'document' && (status >= 400 || mimeType === 'text/plain');
}
