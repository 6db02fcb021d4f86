import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { corpusCases } from '../../testing/fixtures';
import { analyzeText } from '../../testing/graphs';
import { simulateValue } from '../../testing/simulation';
import { analyze } from '../analyze';
import { SERIALIZERS } from './serializers';

function shop() {
  const customer = { id: 7, name: 'Wren', orders: [] };
  customer.orders.push({ id: 1, total: 5, customer }, { id: 2, total: 9, customer });
  return customer;
}

const run = (setup) => simulateValue(shop(), { rootName: 'Customer', ...setup });
const onOrderCustomer = (kind, rest = {}) => ({ type: 'Order', field: 'customer', kind, ...rest });
const WITHOUT_CUSTOMERS = '{"id":7,"name":"Wren","orders":[{"id":1,"total":5},{"id":2,"total":9}]}';

describe('a loop', () => {
  it('is named from the root, with the server’s error', () => {
    const result = run();
    expect(result).toMatchObject({ cause: 'recursion', leadIn: [] });
    expect(result.summary).toBe('Infinite recursion: Customer.orders → Order.customer → Customer.');
    expect(result.error).toContain('depth (1001) exceeds the maximum allowed (1000');
    expect(result.error).toContain('chain: Customer["orders"]->java.util.ArrayList[0]->Order["customer"]->');
    expect(result.error.split('->')).toHaveLength(1000);
  });

  it.each([
    ['spring-boot-2', 'Could not write JSON: Infinite recursion (StackOverflowError)'],
    ['jackson3', 'StreamConstraintsException: Document nesting depth (501)'],
    ['gson', 'java.lang.StackOverflowError'],
    ['jsonb', 'Recursive reference has been found in class class Customer.'],
    ['jsonnet', "for property 'customer' with type 'Customer'. Path 'orders[0]'."],
    ['system-text-json', 'depth of 64. Consider using ReferenceHandler.Preserve'],
  ])('fails in the words of %s', (serializer, words) => {
    const result = run({ serializer });
    expect(result.error).toContain(words);
    expect(result.loop.map((step) => step.field)).toEqual(['orders', 'customer']);
  });

  it('is told from the steps that lead to it', () => {
    const { leadIn, loop } = simulateValue({ code: 1, buyer: shop() });
    expect([leadIn, loop].map((steps) => steps.map((step) => step.field))).toEqual([
      ['buyer'],
      ['orders', 'customer'],
    ]);
  });

  it('is not proved by meeting an ancestor', () => {
    expect(run({ rules: [onOrderCustomer('ignoreProperties', { names: ['orders', 'name'] })] }).text).toBe(
      '{"id":7,"name":"Wren","orders":[{"id":1,"total":5,"customer":{"id":7}},{"id":2,"total":9,"customer":{"id":7}}]}',
    );
  });

  it('is found through collections alone, and through unwrapped objects', () => {
    const list = [];
    list.push(list);
    expect(simulateValue(list).summary).toBe('Infinite recursion: a collection contains itself.');
    const person = { name: 'A' };
    person.home = { city: 'B', person };
    const unwrap = (type, field) => ({ type, field, kind: 'unwrapped', prefix: 'x' });
    const rules = [unwrap('Person', 'home'), unwrap('Home', 'person')];
    expect(
      simulateValue(person, { rootName: 'Person', rules })
        .loop.map((step) => step.field)
        .sort(),
    ).toEqual(['home', 'person']);
  });
});

describe('roots, views and source', () => {
  const rules = [onOrderCustomer('backReference')];

  it('shows the same rules from the other endpoint', () => {
    expect(run({ rules }).text).toBe(WITHOUT_CUSTOMERS);
    expect(run({ rules, root: { type: 'Order' } }).text).toBe('[{"id":1,"total":5},{"id":2,"total":9}]');
    expect(run({ rules, root: { node: 4 } }).text).toBe('{"id":1,"total":5}');
    expect(() => run({ root: { type: 'Invoice' } })).toThrow('no type Invoice. It has Customer, Order.');
  });

  it('applies a mix-in in its view only', () => {
    const setup = { serializer: 'spring-boot-3', rules: [onOrderCustomer('ignore', { view: 'List' })] };
    expect(run({ ...setup, view: 'List' }).text).toBe(WITHOUT_CUSTOMERS);
    expect(run(setup).outcome).toBe('fails');
    expect(() => run({ ...setup, view: 'Lost' })).toThrow('Unknown view "Lost". Choose one of List.');
  });

  it('lets a view inherit', () => {
    const views = [{ name: 'Admin', extends: ['Public'] }];
    const inView = (field, view) => ({ type: 'Customer', field, kind: 'views', views: [view] });
    const setup = {
      serializer: 'spring-boot-3',
      views,
      rules: [inView('id', 'Public'), inView('name', 'Admin')],
    };
    expect(run({ ...setup, view: 'Public' }).text).toBe('{"id":7}');
    expect(run({ ...setup, view: 'Views.Admin' }).text).toBe('{"id":7,"name":"Wren"}');
  });

  const java = `@Data class Customer { long id; String name; List<Order> orders; }
    @Data class Order extends Owned { long id; int total; }
    @Data class Owned { @JsonIgnore Customer customer; }`;

  it('lets the user switch off an annotation, on the class that declares it too', () => {
    expect(run({ java }).text).toBe(WITHOUT_CUSTOMERS);
    expect(run({ java, rules: [onOrderCustomer('ignore', { off: true })] }).outcome).toBe('fails');
    expect(run({ java, rules: [onOrderCustomer('ignore', { type: 'Owned', off: true })] }).outcome).toBe(
      'fails',
    );
  });

  it('says what the payload cannot show, and which rules match nothing', () => {
    const changes = [onOrderCustomer('ignore', { off: true }), { type: 'Invoice', kind: 'ignoreType' }];
    expect(simulateValue(JSON.parse(WITHOUT_CUSTOMERS), { java, rules: changes }).notes).toEqual([
      'Some rules match nothing in this payload: Invoice.',
      'The payload does not show what Order.customer would hold, so a loop through there cannot be seen.',
    ]);
  });
});

describe('a captured payload alone', () => {
  it('comes back unchanged without rules', () => {
    fc.assert(
      fc.property(fc.jsonValue({ stringUnit: 'grapheme' }), (value) => {
        expect(simulateValue(value).text).toBe(JSON.stringify(value));
      }),
      { seed: 1, numRuns: 300 },
    );
    const text = '[{"id":1,"b":12345678901234567890,"2":1.50,"__proto__":1},{"id":2,"2":0,"b":1,"b":2}]';
    expect(simulateValue(analyzeText(text).graph).text).toBe(text);
  });

  it('treats copies of an entity as one object', () => {
    const posts = [1, 2].map((id) => ({ id, title: 'T', author: { id: 9, name: 'Wren' } }));
    const rules = [{ type: 'Author', kind: 'identity', generator: 'property', property: 'id' }];
    expect(JSON.parse(simulateValue(posts, { rules }).text)[1].author).toBe(9);
    expect(JSON.parse(simulateValue(posts, { serializer: 'fastjson' }).text)[1].author).toEqual({
      $ref: '$[0].author',
    });
    expect(simulateValue(posts, { root: { type: 'Author' } }).text).toBe('[{"id":9,"name":"Wren"}]');
  });

  it('keeps objects apart that an encoding of references keeps apart', () => {
    const [first, second] = ['A', 'B'].map((name) => ({ id: 9, name }));
    const java = 'class Author { public int id; public String name; }';
    expect(simulateValue([first, second, first], { java }).text).toBe(JSON.stringify([first, second, first]));
  });

  it('invents nothing for a runaway body', () => {
    const { graph } = analyzeText('{"id":7,"orders":[{"id":1,"customer":'.repeat(50));
    expect(simulateValue(graph).cause).toBe('recursion');
    const result = simulateValue(graph, { rules: [onOrderCustomer('ignore')] });
    expect(result.text).toBe('{"id":7,"orders":[{"id":1}]}');
    expect(result.notes.join()).toContain('cut off inside Customer');
  });

  it('refuses an error text that names nothing', () => {
    const { graph } = analyzeText('ValueError: Circular reference detected');
    expect(() => simulateValue(graph)).toThrow('no objects to simulate');
  });

  it('gives valid JSON or a failure for every broken body and error text, with every serializer', () => {
    for (const { name, payload } of [...corpusCases('broken'), ...corpusCases('pasted')]) {
      const { graph } = analyze(payload);
      if (!graph.isContainer(graph.root)) continue;
      for (const serializer of SERIALIZERS) {
        const result = simulateValue(graph, { serializer: serializer.name });
        if (result.outcome === 'fails')
          expect(result.summary, name).toMatch(/recursion|self-reference|deeper/);
        else expect(() => JSON.parse(result.text), `${name} ${serializer.name}`).not.toThrow();
      }
    }
  });
});

describe('transforms', () => {
  it('limits the depth', () => {
    expect(run({ transforms: { maxDepth: 2 }, serializer: 'gson' }).text).toBe(WITHOUT_CUSTOMERS);
    expect(run({ transforms: { maxDepth: 1 } }).text).toBe('{"id":7,"name":"Wren","orders":[null,null]}');
  });

  it('keeps listed paths, past the serializer’s own notation', () => {
    const transforms = { keepPaths: ['name', '$.orders[].customer.id'] };
    expect(run({ transforms }).text).toBe(
      '{"name":"Wren","orders":[{"customer":{"id":7}},{"customer":{"id":7}}]}',
    );
    expect(
      run({ transforms, serializer: 'system-text-json', options: { references: 'Preserve' } }).text,
    ).toBe(
      '{"$id":"1","name":"Wren","orders":{"$id":"2","$values":[{"$id":"3","customer":{"$ref":"1"}},{"$id":"4","customer":{"$ref":"1"}}]}}',
    );
  });

  it('prunes what is or becomes empty, also when it is shared', () => {
    const hollow = { list: [[], {}] };
    const value = { a: hollow, n: 0, b: [hollow, 1, hollow], c: {} };
    expect(simulateValue(value, { transforms: { pruneEmpty: true } }).text).toBe('{"n":0,"b":[1]}');
    expect(simulateValue(hollow, { transforms: { pruneEmpty: true } }).text).toBe('{}');
  });

  it('leaves lazy relations unloaded', () => {
    const order = (as) => JSON.parse(run({ rules: [onOrderCustomer('unloaded', { as })] }).text).orders[0];
    expect([order('null').customer, order('id').customer]).toEqual([null, { id: 7 }]);
    const rules = [{ type: 'Customer', field: 'orders', kind: 'unloaded', as: 'id' }];
    expect(run({ rules }).text).toBe('{"id":7,"name":"Wren","orders":null}');
  });

  it('writes relations as HAL links', () => {
    expect(run({ rules: [{ type: 'Customer', field: 'orders', kind: 'halLink' }] }).text).toBe(
      '{"id":7,"name":"Wren","_links":{"self":{"href":"/customers/7"},"orders":{"href":"/customers/7/orders"}}}',
    );
  });
});
