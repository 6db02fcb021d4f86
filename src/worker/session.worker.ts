import { expose } from 'comlink';
import { bytesOf } from './body';
import { openSession, type Progress } from './open-session';
import * as payload from './payload/questions';
import * as raw from './raw/questions';
import type { Session, SessionInput } from './session';
import * as tree from './tree/questions';

type Questions = Record<string, (subject: never, ...args: never[]) => unknown>;

// Each view has a folder here whose questions.ts answers it. Only the first screen's are loaded at once.
const EAGER: Record<string, Questions> = { payload, raw, tree };
const LAZY = import.meta.glob<Questions>(['./*/questions.ts', '!./{payload,raw,tree}/*']);

let session: Promise<Session> | undefined;
/** The text is there to see even when it cannot be read as a payload. */
let received: Promise<Uint8Array> | undefined;

const service = {
  open(input: SessionInput, progress: Progress): void {
    const previous = session?.catch(() => undefined) ?? Promise.resolve();
    session = previous.then(() => openSession(input, progress));
    received = session.then(
      ({ analysis }) => analysis.document.received,
      () => bytesOf(input.body),
    );
    // Every question reports the failure.
    received.catch(() => undefined);
  },

  async ask(area: string, name: string, args: unknown[]): Promise<unknown> {
    const subject = await (area === 'raw' ? received : session);
    if (!subject) throw new Error('No payload is open.');
    const questions = EAGER[area] ?? (await LAZY[`./${area}/questions.ts`]());
    return questions[name](subject as never, ...(args as never[]));
  },
};

export type SessionService = typeof service;

expose(service);
