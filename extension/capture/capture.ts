import type { CaptureState } from '../../src/ui/host';
import { State } from '../host/state';
import { storage } from '../host/storage';
import { type Lease, takeLease } from './lease';
import { Recorder } from './recorder';

const STORAGE_KEY = 'capture.v1';
/** DevTools can report a navigation while Chrome still judges the tab by its old address. */
const NAVIGATION_LAG_MS = 1000;

function explainRefusal(error: unknown): string {
  const { message } = error as Error;
  if (message.includes('configureDurableMessages')) return 'Capture needs a newer version of Chrome.';
  return `Chrome does not allow capture on this page (${message.replace(/\.$/, '')}).`;
}

/** "Capture broken responses": keeps the debugger attached while the user wants it and Chrome allows it. */
export class Capture {
  readonly state = new State<CaptureState>({ on: false });
  readonly recorder: Recorder;
  private isWanted = false;
  private lease?: Lease;
  private steps = Promise.resolve();

  constructor(private readonly tabId: number) {
    this.recorder = new Recorder(tabId);
    chrome.debugger.onDetach.addListener((source, reason) => {
      if (source.tabId === tabId) void this.enqueue(() => this.handleDetach(reason));
    });
    // The next page may allow what this one did not.
    chrome.devtools.network.onNavigated.addListener(() => {
      const attach = (): void => void this.enqueue(() => this.attachIfWanted());
      attach();
      setTimeout(attach, NAVIGATION_LAG_MS);
    });
    void this.enqueue(async () => {
      this.isWanted = (await storage.get(STORAGE_KEY)) === 'on';
      await this.attachIfWanted();
    });
  }

  setWanted(isWanted: boolean): Promise<void> {
    return this.enqueue(async () => {
      await this.remember(isWanted);
      if (isWanted) await this.attachIfWanted();
      else this.detach();
    });
  }

  private enqueue(step: () => Promise<void>): Promise<void> {
    this.steps = this.steps.then(step).catch((error: unknown) => this.detach(explainRefusal(error)));
    return this.steps;
  }

  private remember(isWanted: boolean): Promise<void> {
    this.isWanted = isWanted;
    return storage.set(STORAGE_KEY, isWanted ? 'on' : 'off');
  }

  private async attachIfWanted(): Promise<void> {
    if (!this.isWanted || this.lease) return;
    this.lease = await takeLease(this.tabId, () => void this.enqueue(() => this.reattach()));
    await this.recorder.start();
    this.state.set({ on: true });
  }

  private reattach(): Promise<void> {
    this.detach();
    return this.attachIfWanted();
  }

  private detach(notice?: string): void {
    this.recorder.stop();
    this.lease?.release();
    this.lease = undefined;
    this.state.set({ on: false, notice });
  }

  private async handleDetach(reason: string): Promise<void> {
    if (reason === 'canceled_by_user') {
      this.detach('Capture is off because Chrome’s debugging bar was cancelled.');
      await this.remember(false);
    } else {
      this.detach('Chrome ended the capture on this page. It starts again on the next page that allows it.');
    }
  }
}
