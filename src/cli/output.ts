import { once } from 'node:events';

/** Writes to standard output no faster than its reader takes it. */
export async function writeOutput(chunks: Iterable<Uint8Array | string>): Promise<void> {
  for (const chunk of chunks) {
    if (!process.stdout.write(chunk)) await once(process.stdout, 'drain');
  }
}
