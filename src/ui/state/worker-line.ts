import { type Remote, wrap } from 'comlink';

/** The answer is no longer wanted. */
export class Cancelled extends Error {
  override name = 'Cancelled';
}

/** Calls to a worker that can be stopped in mid-work, and that starts again on the next call. */
export class WorkerLine<Service> {
  private running?: { worker: Worker; remote: Remote<Service> };
  private readonly waiting = new Map<(reason: Error) => void, number>();

  constructor(
    private readonly start: () => Worker,
    private readonly onCrash: () => void = () => undefined,
  ) {}

  call<T>(send: (remote: Remote<Service>) => Promise<T>): Promise<T> {
    const remote = this.connect();
    return new Promise((resolve, reject) => {
      this.waiting.set(reject, performance.now());
      send(remote)
        .then(resolve, reject)
        .finally(() => this.waiting.delete(reject));
    });
  }

  connect(): Remote<Service> {
    if (!this.running) {
      const worker = this.start();
      worker.addEventListener('error', () => {
        if (this.running?.worker !== worker) return;
        this.stop();
        this.onCrash();
      });
      this.running = { worker, remote: wrap<Service>(worker) };
    }
    return this.running.remote;
  }

  /** Milliseconds that the oldest unanswered call has waited. */
  get busyFor(): number {
    const [since] = this.waiting.values();
    return since === undefined ? 0 : performance.now() - since;
  }

  stop(): void {
    this.running?.worker.terminate();
    this.running = undefined;
    for (const reject of this.waiting.keys()) reject(new Cancelled());
    this.waiting.clear();
  }
}
