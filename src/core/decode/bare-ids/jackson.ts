import { type Graph, NONE } from '../../types/graph';
import type { Encoding } from '../encoding';
import { hasAttributes } from '../meta-keys';
import { detach, markDangling } from '../rewire';
import { takeCensus } from './census';
import { Clues } from './clues';
import { collectFields } from './fields';
import { findGeneratedIds } from './generated-ids';
import { LinkInference } from './infer-links';
import { findCandidateKeys, rulesOutIds } from './key-survey';
import type { Reading } from './readings';

function link(graph: Graph, { field: { values }, targets }: Reading): void {
  for (let at = 0; at < values.length; at++) {
    if (targets[at] === NONE) markDangling(graph, values[at], values[at]);
    else graph.link(values[at], targets[at], true);
  }
}

export const jackson: Encoding = {
  name: 'jackson',
  title: 'Jackson @JsonIdentityInfo',
  aliases: ['jackson-identity'],
  needs: 'objects that start with an id',
  match(payload) {
    const { graph, forced, links, idFields } = payload;
    if (!forced && links.size === 0 && rulesOutIds(graph)) return undefined;
    const census = takeCensus(payload);
    const generated = findGeneratedIds(graph, census);
    const clues = new Clues(graph, generated, forced);
    if (!census.classes.some((type) => clues.mayHaveId(type))) return undefined;
    const candidateKeys = findCandidateKeys(
      graph,
      census.classes,
      [...links.keys()],
      generated !== undefined,
    );
    if (generated) candidateKeys[generated.key] = 0;
    const fields = collectFields(graph, census.classes, candidateKeys);
    const inference = new LinkInference(graph, census.classes, generated, clues);
    inference.run(fields);

    const readings: Reading[] = [];
    for (const field of fields) {
      const choice = links.get(field.id);
      const reading = inference.linked.get(field) ?? inference.bestGuess(field, choice === true);
      if (!reading) continue;
      const linked = choice ?? inference.linked.has(field);
      if (linked) readings.push(reading);
      idFields.push({ id: field.id, key: graph.keys.names[field.key], linked, places: field.values });
    }
    // A key without the @ could be the user's, until a reference shows otherwise.
    const idKey = generated ? graph.keys.names[generated.key] : '';
    const isMarked = idKey.startsWith('@') && !hasAttributes(graph, idKey);
    const hasMarker = generated && (readings.length > 0 || isMarked);
    if (readings.length === 0 && !hasMarker && !forced) return undefined;

    return () => {
      for (const reading of readings) link(graph, reading);
      if (!hasMarker) return;
      for (const { objects } of generated.classes) {
        for (let at = 0; at < objects.length; at++) detach(graph, census.idOf(objects[at]));
      }
    };
  },
};
