import { counted } from '../../core/report/words';
import type { HarEntry } from '../../worker/scout.worker';
import type { SourceFile } from '../../worker/session';
import { isJavaFile, javaFilesIn, looksLikeJava, pastedSource } from './java-intake';
import { notify } from './notices';
import { addPayload, selectPayload } from './payloads';
import { decodeOptions } from './place';
import { addRequest } from './requests';
import { scout } from './scout';
import { addSources } from './sources';

const HAR_HEAD_BYTES = 256;

let pasteCount = 0;

export function openPayload(title: string, blob: Blob, encoding?: string): void {
  selectPayload(
    addPayload({ title, isCaptured: false, size: blob.size, body: { state: 'stored', stored: { blob } } }),
  );
  if (encoding) decodeOptions.set({ encoding });
}

/** Keeps a large ordinary file from being read twice. NUL bytes are dropped to see through UTF-16. */
async function mayBeHar(name: string, blob: Blob): Promise<boolean> {
  const head = await blob.slice(0, HAR_HEAD_BYTES).text();
  return /\.har$/i.test(name) || /^[^{]*\{\s*"log"\s*:/.test(head.replaceAll('\0', ''));
}

function addHarEntries(name: string, entries: HarEntry[]): void {
  for (const { body, size, ...request } of entries) {
    const reason = 'The HAR file has no body for this request.';
    addRequest(
      request,
      size,
      body ? { state: 'stored', stored: body } : { state: 'missing', reason, capturable: false },
      false,
    );
  }
  selectPayload(undefined);
  notify(`Read ${counted(entries.length, 'request')} from ${name}`);
}

async function openBlob(name: string, blob: Blob): Promise<void> {
  const entries = (await mayBeHar(name, blob))
    ? await scout.call((remote) => remote.readHar(blob))
    : undefined;
  if (entries) addHarEntries(name, entries);
  else openPayload(name, blob);
}

function openSources(files: SourceFile[]): void {
  addSources(files);
  notify(`Added ${files.length === 1 ? files[0].path : counted(files.length, 'Java file')} as entity source`);
}

export async function openText(text: string): Promise<void> {
  if (!/\S/.test(text))
    throw new Error('There is no text to paste. Copy a response or an error message first.');
  if (looksLikeJava(text)) return openSources([pastedSource(text)]);
  await openBlob(`Pasted ${++pasteCount}`, new Blob([text]));
}

export async function openFiles(files: File[]): Promise<void> {
  for (const file of files) if (!isJavaFile(file.name)) await openBlob(file.name, file);
  const sources = files.filter((file) => isJavaFile(file.name));
  if (sources.length > 0) openSources(sources.map((blob) => ({ path: blob.name, blob })));
}

export async function openFolders(folders: FileSystemEntry[]): Promise<void> {
  openSources(await javaFilesIn(folders));
}
