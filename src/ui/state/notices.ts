import { create } from 'zustand';
import { host } from './host';
import { Cancelled } from './worker-line';

export interface Notice {
  text: string;
  /** A problem stays until it is dismissed. */
  isProblem: boolean;
}

export const useNotice = create<{ notice?: Notice }>(() => ({}));

export function notify(text: string): void {
  if (!useNotice.getState().notice?.isProblem) useNotice.setState({ notice: { text, isProblem: false } });
}

export function warn(text: string): void {
  useNotice.setState({ notice: { text, isProblem: true } });
}

export function dismissNotice(): void {
  useNotice.setState({ notice: undefined });
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** Runs what the user asked for, and tells them if it fails. */
export function attempt(work: Promise<unknown>): void {
  work.catch((error: unknown) => {
    if (!(error instanceof Cancelled)) warn(messageOf(error));
  });
}

/** Copies text and confirms it: `copy('path', …)` says "Copied the path". */
export function copy(what: string, text: string | Promise<string>): void {
  attempt(
    Promise.resolve(text).then(async (ready) => {
      await host.copyText(ready);
      notify(`Copied the ${what}`);
    }),
  );
}
