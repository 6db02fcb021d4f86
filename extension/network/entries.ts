import type { Unsubscribe } from '../../src/ui/host';
import { type Entry, readContent } from './content';

/** Past this size, reading a body only to learn that it is complete costs too much. */
const PROBE_LIMIT_BYTES = 1_000_000;

/** Made of what does not change between a request's headers and its end. */
const keyOf = ({ startedDateTime, request, timings }: Entry): string =>
  `${startedDateTime} ${timings.blocked} ${request.method} ${request.url}`;

/** The log also lists requests in flight, and nothing in an entry tells them from ended ones. */
async function untilEnded(entry: Entry): Promise<void> {
  if (entry.response.content.size <= PROBE_LIMIT_BYTES) await readContent(entry);
}

/** Reports each wanted request once as it ends, starting with those that DevTools has already logged. */
export function watchEntries(
  isWanted: (entry: Entry) => boolean,
  report: (entry: Entry) => void,
): Unsubscribe {
  const { network } = chrome.devtools;
  /** For each key, how many more times the log has given it than the live event has. */
  const lead = new Map<string, number>();
  let isLogPending = true;
  let isWatching = true;

  function reportIfAhead(entry: Entry, step: 1 | -1): void {
    const key = keyOf(entry);
    const count = (lead.get(key) ?? 0) + step;
    if (isLogPending || lead.has(key)) lead.set(key, count);
    if (isWatching && count * step > 0) report(entry);
  }

  const handleLive = (entry: Entry): void => {
    if (isWanted(entry)) reportIfAhead(entry, -1);
  };

  async function handleLog(entries: Entry[]): Promise<void> {
    const reports = entries.filter(isWanted).map(async (entry) => {
      await untilEnded(entry);
      reportIfAhead(entry, 1);
    });
    await Promise.all(reports);
    isLogPending = false;
  }

  network.onRequestFinished.addListener(handleLive);
  network.getHAR((log) => void handleLog(log.entries as Entry[]));
  return () => {
    isWatching = false;
    network.onRequestFinished.removeListener(handleLive);
  };
}
