import { expect, test } from 'vitest';
import { analyzeText } from '../../../testing/graphs';
import { inferModel } from '../infer-model';

test.each([
  [
    'a tree whose root has no parent and whose child was cut',
    '{"id":1,"name":"a","rank":1,"children":[{"id":2,"name":"b","rank":1,"parent":{"$ref":"$"}',
    ['Node'],
  ],
  [
    'types that only positions hold',
    '[{"id":1,"outgoing":[{"id":7,"amount":5,"source":{"$ref":"$[0]"}}],"incoming":[]}]',
    ['Source', 'Outgoing'],
  ],
  ['someone with a salary', '{"id":1,"salary":5,"manager":{"$ref":"$"}}', ['Employee']],
  ['someone with a login', '{"id":1,"login":"w","follows":[{"$ref":"$"}]}', ['User']],
  [
    'plurals of other languages',
    '{"id":1,"bestellungen":[{"id":1,"menge":2}],"itens":[{"id":1,"preco":3}]}',
    ['Root', 'Bestellung', 'Item'],
  ],
])('names for %s', (_, text, names) => {
  expect(inferModel(analyzeText(text).graph, {}).types.map(({ name }) => name)).toEqual(names);
});
