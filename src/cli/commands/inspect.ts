import { parseArgs } from 'node:util';
import { findLoops } from '../../core/graph/loops';
import type { Command } from '../command';
import { analyzeArgument, PAYLOAD_HELP, PAYLOAD_OPTIONS } from '../input';

export const command: Command = {
  usage: 'unloop inspect FILE [--json] [--fail-on-cycle]',
  summary: 'Say whether a payload or an error text has a loop, and name it.',
  options: PAYLOAD_HELP,
  async run(args) {
    const { values, positionals } = parseArgs({
      args,
      allowPositionals: true,
      options: { ...PAYLOAD_OPTIONS, json: { type: 'boolean' }, 'fail-on-cycle': { type: 'boolean' } },
    });
    const { graph, cycles, decoding, error, isSketch } = await analyzeArgument(positionals, values.encoding);
    const cyclic = cycles.cyclic.length > 0 || (error?.cyclic ?? false);
    const loops =
      error?.loop.length && isSketch
        ? [{ fields: error.loop.map((step) => step.field) }]
        : findLoops(graph, cycles).map(({ fields }) => ({ fields }));
    const findings = error ? [{ kind: error.kind, message: `${error.headline} ${error.explanation}` }] : [];
    const references = cycles.cyclic.length + cycles.shared.length;
    console.log(
      JSON.stringify({ version: 1, encoding: decoding.encoding, cyclic, references, loops, findings }),
    );
    return cyclic && values['fail-on-cycle'] ? 1 : 0;
  },
};
