import grammarUrl from 'tree-sitter-java-orchard/tree-sitter-java_orchard.wasm?url';
import runtimeUrl from 'web-tree-sitter/web-tree-sitter.wasm?url';
import { createJavaReader, type JavaReader } from '../../core/model/java/java-reader';
import { decodeSource } from '../../core/model/java/source-text';
import type { JavaSource } from '../../core/types/java';
import { bytesOf } from '../body';
import type { SourceFiles } from '../session';

let reader: Promise<JavaReader> | undefined;
let kept: { revision: number; source: JavaSource } | undefined;

async function startReader(): Promise<JavaReader> {
  const load = async (url: string): Promise<Uint8Array> =>
    new Uint8Array(await (await fetch(url)).arrayBuffer());
  return createJavaReader({ runtime: await load(runtimeUrl), grammar: await load(grammarUrl) });
}

export async function readSource({ revision, files }: SourceFiles): Promise<JavaSource> {
  if (kept?.revision !== revision) {
    const read = await (reader ??= startReader());
    const texts = await Promise.all(files.map(async (file) => decodeSource(file.path, await bytesOf(file))));
    kept = { revision, source: read(texts) };
  }
  return kept.source;
}
