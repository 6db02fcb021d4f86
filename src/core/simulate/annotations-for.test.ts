import { describe, expect, it } from 'vitest';
import { graphOf } from '../../testing/graphs';
import { bindJava } from '../../testing/java';
import { annotationsFor } from './annotations-for';
import { emptyRules } from './serializers';

const HOSTILE = '"); */ \\u000a \n \u2028 😀';

const codeOf = (serializer, rest) =>
  annotationsFor({ ...emptyRules(serializer), ...rest }).map(({ title, code }) => `${title}: ${code}`);

describe('annotationsFor', () => {
  it.each([
    ['jackson', { field: 'b', kind: 'ignore' }],
    ['jackson', { field: 'b', kind: 'ignoreProperties', names: [HOSTILE, 'x'], allowSetters: true }],
    ['jackson', { kind: 'includeProperties', names: [] }],
    ['jackson', { kind: 'ignoreType' }],
    ['jackson', { field: 'b', kind: 'managedReference', name: HOSTILE }],
    ['jackson', { field: 'b', kind: 'backReference' }],
    ['jackson', { kind: 'identity', generator: 'property', property: 'id', scope: 'A' }],
    ['jackson', { field: 'b', kind: 'alwaysAsId' }],
    ['jackson', { field: 'b', kind: 'views', views: ['Public', 'Admin'] }],
    ['jackson', { field: 'b', kind: 'property', name: HOSTILE, index: 2 }],
    ['jackson', { field: 'b', kind: 'include', value: 'NON_EMPTY', content: 'NON_NULL' }],
    ['jackson', { kind: 'propertyOrder', names: ['b'], alphabetic: true }],
    ['jackson3', { kind: 'naming', strategy: 'LOWER_DOT_CASE' }],
    ['jackson', { field: 'b', kind: 'unwrapped', prefix: HOSTILE }],
    ['gson', { field: 'b', kind: 'transient' }],
    ['gson', { field: 'b', kind: 'expose', serialize: false }],
    ['gson', { field: 'b', kind: 'serializedName', name: HOSTILE }],
    ['jsonb', { field: 'b', kind: 'jsonbTransient' }],
    ['fastjson', { field: 'b', kind: 'jsonField', serialize: false }],
  ])('spells for %s what reads back as %j', (serializer, effect) => {
    const rule = { type: 'A', ...effect };
    const [{ code }] = annotationsFor({ ...emptyRules(serializer), rules: [rule] });
    const java = rule.field ? `class A { ${code} A b; }` : `${code} class A { A b; }`;
    expect(bindJava(graphOf({ b: null }), java, 'A').rules).toEqual([rule]);
  });

  it('gathers a field’s rules, the later of a kind winning', () => {
    const on = (kind, rest) => ({ type: 'A', field: 'b', kind, ...rest });
    const rules = [
      on('ignore'),
      on('property', { name: 'c' }),
      on('writeOnly'),
      on('ignore', { off: true }),
      on('expose'),
    ];
    expect(codeOf('jackson', { rules })).toEqual([
      'A.b: // Remove @JsonIgnore\n@JsonProperty(value = "c", access = JsonProperty.Access.WRITE_ONLY)',
    ]);
  });

  it('gives only the settings that differ from the preset', () => {
    const options = { defaultViewInclusion: false, include: 'NON_NULL', sortProperties: true };
    expect(codeOf('spring-boot-3', { options })).toEqual([
      'application.properties: spring.jackson.default-property-inclusion=non_null\nspring.jackson.mapper.sort-properties-alphabetically=true',
    ]);
  });

  it('keeps a hostile view name out of the code', () => {
    const rules = [{ type: 'A', kind: 'views', views: ['x) {} //', 'class'] }];
    expect(codeOf('jackson', { rules })).toEqual(['A: @JsonView({x_______.class, class_.class})']);
  });
});
