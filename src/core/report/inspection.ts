import { collectFindings } from '../diagnose/findings/collect-findings';
import { shortPath } from '../graph/paths';
import type { Analysis } from '../types/analysis';
import type { Repair } from '../types/document';
import type { Model } from '../types/model';
import { describeLoop, nameLoops } from './named-loops';
import { statusOf, verdictOf } from './verdict';

/** What `inspect --json` prints. Programs depend on it: add to it, never change or remove. */
export interface Inspection {
  version: 1;
  encoding: string;
  cyclic: boolean;
  references: number;
  loops: { fields: (string | null)[]; types: (string | null)[]; count: number; description: string }[];
  findings: {
    kind: string;
    severity: string;
    message: string;
    advice: string;
    count: number;
    path?: string;
  }[];
  verdict: { headline: string; detail: string };
  ending: string;
  laps?: number;
  appendedError?: string;
  repairs: Repair[];
}

export function inspect(analysis: Analysis, model: Model): Inspection {
  const { graph, cycles, decoding, document, isSketch } = analysis;
  const loops = nameLoops(analysis, model);
  const { headline, detail } = verdictOf(analysis, loops);
  return {
    version: 1,
    encoding: decoding.encoding,
    cyclic: statusOf(analysis) === 'cyclic',
    references: isSketch ? 0 : cycles.cyclic.length + cycles.shared.length,
    loops: loops.map((loop) => ({
      fields: loop.fields,
      types: loop.types,
      count: loop.links.length,
      description: describeLoop(loop),
    })),
    findings: collectFindings(analysis, model).map(({ kind, severity, message, advice, count, node }) => ({
      kind,
      severity,
      message,
      advice,
      count,
      path: node === undefined ? undefined : shortPath(graph, node),
    })),
    verdict: { headline, detail },
    ending: document.ending,
    laps: analysis.fold?.laps,
    appendedError: analysis.appendedMessage,
    repairs: document.repairs,
  };
}
