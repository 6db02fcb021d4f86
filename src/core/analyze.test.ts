import { expect, it } from 'vitest';
import { corpusCases } from '../testing/fixtures';
import { analyzeText } from '../testing/graphs';
import { analyze } from './analyze';
import { shortPath } from './graph/paths';

it.each(corpusCases('broken'))('no number of $name is taken for an id', ({ payload }) => {
  expect(analyze(payload).decoding.encoding).toBe('plain');
});

it.each(['shelf', 'section', 'sortOrder', 'box'])(
  'in a runaway body, a %s that equals an id stays a number',
  (name) => {
    const lap = `{"id":1,"title":"All","${name}":1,"children":[{"id":2,"title":"Garden","${name}":1,"parent":`;
    for (const laps of [3, 4, 50]) {
      const { graph, cycles } = analyzeText(lap.repeat(laps));
      expect([...cycles.cyclic].map((link) => shortPath(graph, link))).toEqual(['$.children[0].parent']);
    }
  },
);

it('in JSON Lines, $ is the root of its own line', () => {
  const { graph, cycles } = analyzeText('{"me":{"$ref":"$"}}\n{"me":{"$ref":"$"}}\n');
  expect([...cycles.cyclic].map((link) => shortPath(graph, graph.child[link]))).toEqual(['$[0]', '$[1]']);
});

it('a home folder shows that strings which read like CircularJSON paths are data', () => {
  const hosts = { a: { home: '~' }, b: { home: '~/srv' }, c: { home: '~hosts~a' } };
  expect(analyzeText(JSON.stringify({ hosts })).decoding.encoding).toBe('plain');
});
