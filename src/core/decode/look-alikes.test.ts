import { expect, test } from 'vitest';
import { decoded } from '../../testing/decoded';
import { writeGraph } from '../graph/write/write-graph';

test.each([
  '{"$id":"1","innerException":null,"message":"TF400813"}',
  '{"$id":"1","innerException":{"$id":"2","innerException":null}}',
  '{"id":1,"pet":{"$ref":"pets","$id":5}}',
  '{"@context":{},"@graph":[{"@id":"_:b0","knows":{"@id":"_:b0"}}]}',
  '{"@id":"/books/1","author":{"@id":"/people/2","books":["/books/1"]}}',
  '{"@odata.id":"People(1)","friends":"People(1)/$ref"}',
  '{"book":{"@id":"1","@lang":"en","page":{"@id":"2"}}}',
  '{"books":[{"@id":"1","title":"a"},{"@id":"2","title":"b"}]}',
  '{"order":{"@id":1,"@status":"open"}}',
  '{"total":2,"documents":[{"$id":"1","title":"a"},{"$id":"2","title":"b"}]}',
  '{"id":1,"episodes":[{"id":1,"season":1,"name":"a"},{"id":2,"season":1,"name":"b"}]}',
  '[{"n":0}]',
  '[{"count":"0"}]',
  '[{"id":"1"},{"id":"2"},{"id":"0"}]',
  '[[1,2],[0,1],[2,2]]',
  '[[1,2],3,4]',
  '{"method":"call","params":[{"id":1},"latest"]}',
  '{"method":"call","params":[{"id":"1","nonce":"0"},"latest"]}',
  '{"rows":[{"id":1},{"id":2},{"id":3},"end"]}',
  '{"rows":[{"id":1},{"size":2},{"rank":3},4]}',
  '[["north",1],["south",2]]',
  '[["Oslo",1],["Bergen",0]]',
  '[["Name","Age"],["Ann","7"]]',
  '{"0x1":{"name":"mainnet"},"0x2":{"name":"testnet","parent":"0x1"}}',
  '{"json":{"a":1},"meta":{"page":1}}',
  '{"shell":{"cwd":"~"}}',
  '{"rules":[{"op":"~"},{"op":"="}]}',
  '{"users":[{"id":1,"name":"a"}],"posts":[{"id":1,"user":1}]}',
  '[{"id":1,"parent":null},{"id":2,"parent":1}]',
  '{"id":1,"rooms":[{"id":1,"wing":1},{"id":2,"wing":1}]}',
  '{"id":"u7","posts":[{"id":"p1","user_id":"u7"}]}',
  '{"id":2,"bookings":[{"id":1,"guests":2}]}',
  '{"browser":{"./a.js":"./b.js"},"exports":{"browser":"./b.js"}}',
  '[{"name":"a","env":{"env":"NODE","includes":"x"}}]',
  '{"a":{"price":{"amount":5,"currency":"EUR"}},"b":{"price":5}}',
])('%s stays plain', (text) => {
  const { encoding, graph } = decoded(text);
  expect([encoding, writeGraph(graph, graph.root, 'json')]).toEqual(['plain', text]);
});
