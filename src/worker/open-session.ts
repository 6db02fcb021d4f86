import { analyze } from '../core/analyze';
import { inferModel } from '../core/model/infer-model';
import { nameLoops } from '../core/report/named-loops';
import type { Analysis } from '../core/types/analysis';
import { bytesOf } from './body';
import type { Session, SessionInput } from './session';

export type Progress = (stage: string) => void;

let kept: { identity: string; analysis: Analysis } | undefined;

/** Renaming a type or adding source does not read the payload again. */
async function analysisOf({ payloadId, body, options }: SessionInput, progress: Progress): Promise<Analysis> {
  const identity = JSON.stringify([payloadId, options.encoding, [...(options.links ?? [])]]);
  if (kept?.identity !== identity) {
    kept = undefined;
    progress('Reading and finding cycles');
    kept = { identity, analysis: analyze(await bytesOf(body), { ...options, charset: body.charset }) };
  }
  return kept.analysis;
}

export async function openSession(input: SessionInput, progress: Progress): Promise<Session> {
  const analysis = await analysisOf(input, progress);
  progress('Inferring types');
  const model = inferModel(analysis.graph, { url: input.url, error: analysis.error, edits: input.edits });
  return { input, analysis, model, loops: nameLoops(analysis, model) };
}
