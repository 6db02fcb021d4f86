import type { Finding } from '../../types/diagnosis';
import { groupByField, shorten } from './by-field';
import { membersNamed, type Subject } from './subject';

/** Java's and Python's defaults, and JavaScript's. */
const DEFAULT_FORMS = [
  /^(?:\[+L)?(?:[\p{L}\d_]+\.)+\p{Lu}[\p{L}\d_$]*;?@(?![a-f]{1,4}$)[\da-f]{1,8}$/u,
  /^\p{Lu}[\p{L}\d_$]*@[\da-f]{5,8}$/u,
  /^<[\w.]+ object at 0x[\da-f]+>$/i,
  /^\[object [A-Z]\w*\]$/,
];
/** What Lombok, records, data classes and IDEs generate: `Product(id=1, …)`. */
const GENERATED_FORM = /^((?:\w+\.)*\p{Lu}[\p{L}\d_$.]*(?:@[\da-f]+)?) ?[([{] ?[\p{L}_][\p{L}\d_]* ?=/u;
const LONGEST_LOOK = 300;

function isToString(key: string): boolean {
  if (!/[@([{<]/.test(key)) return false;
  const start = key.slice(0, LONGEST_LOOK);
  return GENERATED_FORM.test(start) || DEFAULT_FORMS.some((form) => form.test(start));
}

export function findToStringKeys(subject: Subject): Finding[] {
  const { graph } = subject;
  const entries = membersNamed(graph, isToString);
  const firstEntries = new Map(entries.toReversed().map((entry) => [graph.parent[entry], entry]));
  const maps = entries.map((entry) => graph.parent[entry]);

  return groupByField(subject, maps).map(({ field, nodes }) => {
    const entry = firstEntries.get(nodes[0]) ?? nodes[0];
    const key = (graph.keyOf(entry) ?? '').slice(0, LONGEST_LOOK);
    // A generated toString lists every field, secrets too.
    const generated = GENERATED_FORM.exec(key);
    return {
      kind: 'tostring-key',
      severity: 'problem',
      message: `${field} has keys made by toString(), such as ${generated ? `${shorten(generated[1])}(…)` : key}.`,
      advice:
        'JSON keys are strings, so a map keyed by objects is written with their toString(), which no client can read back. Key the map by id, or send a list of key and value pairs.',
      count: nodes.length,
      node: entry,
    };
  });
}
