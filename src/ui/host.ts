export type Theme = 'light' | 'dark';

export type Unsubscribe = () => void;

export type Body =
  /** Chrome has already decoded the text. */
  | { kind: 'text'; text: string }
  | { kind: 'base64'; text: string }
  | {
      kind: 'missing';
      /** A sentence for the user. */
      reason: string;
      /** "Capture broken responses" would have kept the body. */
      capturable: boolean;
    };

/** A finished or failed request whose response may be JSON or an error text. */
export interface CapturedRequest {
  url: string;
  method: string;
  status: number;
  /** Bytes of the body after decompression, as far as it arrived. */
  size: number;
  /** Response headers, with names in lower case. */
  headers: [name: string, value: string][];
  /** Chrome's network error, when the transfer failed. */
  networkError?: string;
  /** Slow for large bodies, and possibly missing once the page has navigated. */
  readBody(): Promise<Body>;
}

export interface CaptureState {
  on: boolean;
  /** Why capture is off although the user asked for it. */
  notice?: string;
}

export interface Network {
  /** Reports each request once, starting with those made before the call. */
  onRequest(listener: (request: CapturedRequest) => void): Unsubscribe;
  onNavigated(listener: () => void): Unsubscribe;
  /** Turns "Capture broken responses" on or off. The host remembers the choice. */
  setCaptureBroken(on: boolean): Promise<void>;
  /** Calls the listener at once and on every change. */
  onCaptureState(listener: (state: CaptureState) => void): Unsubscribe;
}

/** The inspected page. Values cross in flatted's format, which keeps their cycles. */
export interface Page {
  reload(): void;
  /** Resolves to the name of the new global variable. */
  storeAsGlobal(flatted: string): Promise<string>;
  /** Rejects with the page's own error message. */
  evaluate(expression: string): Promise<string>;
}

export interface Storage {
  get(key: string): Promise<string | undefined>;
  set(key: string, value: string): Promise<void>;
}

/** All that the app knows of where it runs. A full tab has no network and no page. */
export interface Host {
  storage: Storage;
  /** Calls the listener at once and on every change. */
  onTheme(listener: (theme: Theme) => void): Unsubscribe;
  copyText(text: string): Promise<void>;
  /** Rejects when the browser does not allow it. */
  readClipboard(): Promise<string>;
  saveFile(name: string, content: Blob): void;
  network?: Network;
  page?: Page;
}
