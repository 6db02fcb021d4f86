import fc from 'fast-check';
import { stringify } from 'flatted';
import { planDtos } from '../../src/core/suggest/dto/plan-dtos';

export const HOSTILE_KEYS = [
  ...'class 2fa first-name firstName first_name 名前 名字 name Name NAME a"b */ /* \\u000a $ ${x} $it'.split(
    ' ',
  ),
  ...'toString hashCode getClass wait equals xPos isOpen open URL in fun val object namespace T'.split(' '),
  ...'__proto__ constructor ../../up _ java dto seen mapper it builder build größe 😀 \\ </script>'.split(
    ' ',
  ),
  '',
  ' ',
  'line\nbreak',
  '\u2028',
  '\0',
];
const CLASS_NAMES = 'Shop Shelf Crate Tag Owner List Object Map Function Record Data Item'.split(' ');

const VALUES = {
  'java.lang.String': ['plain', 'q"uote */ \\u000a', '', '名前', null],
  int: [0, 7, -3],
  Long: [1, 4_000_000_000, null],
  boolean: [true, false],
  Boolean: [true, null],
  double: [1.5, 2, -0.25],
  short: [1, 2],
  'java.math.BigDecimal': [19.99, 5, null],
  'java.time.LocalDate': ['2024-02-29', null],
  'java.time.LocalDateTime': ['2024-03-01T10:15:00', '2024-03-01T10:15:30.25'],
  'java.time.Instant': ['2024-03-01T10:15:00.000Z', '2024-03-01T10:15:30.120Z'],
  'java.time.OffsetDateTime': ['2024-03-01T10:15:00+02:00'],
  'java.util.UUID': ['0b8f6a4e-3c1d-4f2a-9e57-6d1c2b3a4f50'],
  Grade: ['GOOD', 'BAD', null],
  'int[]': [[1, 2], []],
  'java.lang.String[]': [['a', null], null],
  'java.util.Set<java.lang.String>': [['x', 'y'], []],
  'java.util.List<java.util.List<Integer>>': [[[1], []]],
  'java.util.Map<Integer, Grade>': [{ 10: 'GOOD', 20: null }, {}],
};

/** Seeded choices among items. */
function dice(seed) {
  const rolls = fc.sample(fc.noBias(fc.nat(1_000_000)), { seed, numRuns: 4000 });
  let at = 0;
  const below = (count) => rolls[at++ % rolls.length] % count;
  return { below, pick: (items) => items[below(items.length)] };
}

export const asAscii = (java) =>
  java.replace(/[^\0-~]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);

function javaClass({ name, fields }) {
  const members = fields.map(({ javaName, key, type, isPublic }) => {
    const literal = asAscii(JSON.stringify(key));
    const annotation = key === javaName ? '' : `@com.fasterxml.jackson.annotation.JsonProperty(${literal}) `;
    if (isPublic) return `  ${annotation}public ${type} ${javaName};`;
    const getter = `get${javaName[0].toUpperCase()}${javaName.slice(1)}`;
    return `  ${annotation}private ${type} ${javaName};\n  public ${type} ${getter}() { return ${javaName}; }`;
  });
  return `class ${name} {\n${members.join('\n')}\n}\n`;
}

/** Entity classes with hostile keys and two-way relations, as Java source and as a cyclic flatted payload. */
export function randomModel(seed) {
  const { below, pick } = dice(seed);
  const names = [...new Set(Array.from({ length: 2 + below(4) }, () => pick(CLASS_NAMES)))];
  const types = names.map((name, index) => ({
    name,
    fields: [{ javaName: 'id', key: 'id', type: 'Long' }],
    objects: Array.from({ length: 2 + below(2) }, (_, at) =>
      Object.assign(Object.create(null), { id: 100 * index + at + 1 }),
    ),
  }));
  const addField = (owner, type, javaName, key, valueFor) => {
    owner.fields.push({ javaName, key, type, isPublic: below(3) === 0 });
    for (const object of owner.objects) object[key] = valueFor(object);
  };

  for (const type of types) {
    // JsonProperty cannot state the empty key.
    const keys = new Set(Array.from({ length: 5 }, () => pick(HOSTILE_KEYS) || 'label'));
    for (const key of keys) {
      const javaType = pick(Object.keys(VALUES));
      addField(type, javaType, `value${type.fields.length}`, key, () =>
        structuredClone(pick(VALUES[javaType])),
      );
    }
  }
  for (let number = 0; number < types.length + 2; number++) {
    const one = number < types.length - 1 ? types[number] : pick(types);
    const many = number < types.length - 1 ? types[number + 1] : pick(types);
    const [down, up] = [`parts${number}`, `whole${number}`];
    const listOf = (type) => `java.util.${pick(['List', 'Set'])}<${type.name}>`;
    if (below(3) === 0) {
      addField(many, listOf(one), up, up, () => one.objects.filter((_, at) => at === 0 || below(2)));
      addField(one, listOf(many), down, down, (whole) =>
        many.objects.filter((part) => part[up].includes(whole)),
      );
    } else {
      addField(many, one.name, up, up, (part) =>
        part === many.objects[0] ? one.objects[0] : pick([...one.objects, null]),
      );
      addField(one, listOf(many), down, down, (whole) => many.objects.filter((part) => part[up] === whole));
    }
  }
  return {
    root: types[0].name,
    java: `enum Grade { GOOD, BAD }\n${types.map(javaClass).join('')}`,
    payload: stringify(below(3) === 0 ? types[0].objects : types[0].objects[0]),
  };
}

/** What a restless user might do in the designer: two rounds of other modes, names and ticks. */
export function randomChoices(input, seed) {
  const { below, pick } = dice(seed);
  const choices = { fields: [], names: [], withSummary: true };
  for (let round = 0; round < 2; round++) {
    for (const { key: dto, rows } of planDtos(input, choices).dtos) {
      if (below(4) === 0) choices.names.push({ dto, name: pick([...CLASS_NAMES, ...HOSTILE_KEYS]) });
      for (const { field, relation } of rows) {
        if (relation && below(2)) choices.fields.push({ dto, field, mode: pick(relation.allowed) });
        if (below(8) === 0) choices.fields.push({ dto, field, name: pick(HOSTILE_KEYS) });
        if (below(16) === 0) choices.fields.push({ dto, field, included: false });
      }
    }
  }
  return choices;
}
