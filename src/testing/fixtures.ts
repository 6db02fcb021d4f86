import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const corpus = fileURLToPath(new URL('../../fixtures/corpus', import.meta.url));

/** The cases of one kind in fixtures/corpus. `read` gives a file of the case as bytes. */
export function corpusCases(kind) {
  return readdirSync(join(corpus, kind)).map((name) => {
    const folder = join(corpus, kind, name);
    const read = (file) => new Uint8Array(readFileSync(join(folder, file)));
    const payloadFile = readdirSync(folder).find((file) => file.startsWith('payload.')) ?? 'graph.json';
    const spec = JSON.parse(readFileSync(join(folder, 'case.json'), 'utf8'));
    return { name, folder, spec, read, payloadPath: join(folder, payloadFile), payload: read(payloadFile) };
  });
}
