import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { describe, expect, it } from 'vitest';
import { annotationsFor } from '../../src/core/simulate/annotations-for';
import { emptyRules } from '../../src/core/simulate/serializers';
import { Kind } from '../../src/core/types/graph';
import { graphOf } from '../../src/testing/graphs';
import { simulateValue } from '../../src/testing/simulation';
import { diceFor } from '../support/dice';
import { hasMono, jsonNetAssembly } from '../support/mono';
import { objectTable } from '../support/object-table';

const CLASS_NAMES = ['Shelf', 'Book', 'Reader'];
const SCALARS = {
  string: [null, '', 'a "b" \\ /', "<i>&='", '\t\n\u0001\u001f\u007f', 'é名😀', '\u2028\u2029\u0085'],
  'int?': [null, 0, -12],
  bool: [true, false],
};
const HOLDERS = ['#', '#', 'List<#>', 'List<#>', 'Dictionary<string, #>'];

function randomClasses(dice) {
  return CLASS_NAMES.map((name) => {
    const scalars = dice
      .some(['Title', 'URLPath', 'ISBN', 'XAxis'], 3)
      .map((field) => ({ field, type: dice.pick(Object.keys(SCALARS)) }));
    const relations = dice.some(['Owner', 'Items', 'NextOne'], 3).map((field) => {
      const target = dice.pick(CLASS_NAMES);
      return { field, target, type: dice.pick(HOLDERS).replace('#', target) };
    });
    const properties = dice.shuffle([...scalars, ...relations]);
    const rules = properties.flatMap(({ field }) => [
      ...(dice.chance(0.15) ? [{ type: name, field, kind: 'ignore' }] : []),
      ...(dice.chance(0.15)
        ? [{ type: name, field, kind: 'property', name: dice.pick([`New${field}`, `é<\u0001${field}`]) }]
        : []),
    ]);
    return { name, properties, rules };
  });
}

/** The attributes are those that the product tells the user to write. */
function printClass({ name, properties, rules }) {
  const snippets = annotationsFor({ ...emptyRules('jsonnet'), rules });
  const members = properties.map(({ field, type }) => {
    const attributes = snippets.find((snippet) => snippet.field === field)?.code ?? '';
    return `${attributes} public ${type} ${field} { get; set; }`;
  });
  return `public class ${name} {\n${members.join('\n')}\n}`;
}

function randomCase(seed) {
  const dice = diceFor(seed);
  const classes = randomClasses(dice);
  const instances = classes.flatMap((owner) =>
    Array.from({ length: 1 + dice.below(2) }, () => ({ owner, object: {} })),
  );
  const instanceOf = (name) =>
    dice.pick([null, ...instances.filter(({ owner }) => owner.name === name).map(({ object }) => object)]);
  for (const { owner, object } of instances) {
    for (const { field, type, target } of owner.properties) {
      const items = ['Key', 'other'].slice(dice.below(3)).map((key) => [key, instanceOf(target)]);
      if (!target) object[field] = dice.pick(SCALARS[type]);
      else if (type.startsWith('List')) object[field] = items.map(([, item]) => item);
      else object[field] = type === target ? instanceOf(target) : Object.fromEntries(items);
    }
  }
  return {
    code: `namespace Model${seed} {\n${classes.map(printClass).join('\n')}\n}`,
    rules: classes.flatMap(({ rules }) => rules),
    root: dice.chance(0.3) ? instances.slice(0, 3).map(({ object }) => object) : instances[0].object,
    classOf: new Map(instances.map(({ owner, object }) => [object, `Model${seed}.${owner.name}`])),
    // The simulator learns the types from Java classes of the same shape.
    java: classes
      .map(({ name, properties }) => {
        const fields = properties.map(
          ({ field, type, target }) =>
            `${target ? type.replace('Dictionary<string', 'Map<String') : 'Object'} ${field};`,
        );
        return `package Model${seed}; class ${name} { ${fields.join(' ')} }`;
      })
      .join('\n'),
    flags: { ignoreNulls: dice.chance(0.3), camelCase: dice.chance(0.3) },
  };
}

function runJsonNet(code, jobs) {
  const folder = mkdtempSync(join(tmpdir(), 'unloop-mono-'));
  const options = {
    cwd: folder,
    stdio: 'pipe',
    env: { ...process.env, MONO_PATH: dirname(jsonNetAssembly) },
  };
  try {
    writeFileSync(
      join(folder, 'Models.cs'),
      `using System.Collections.Generic;\nusing Newtonsoft.Json;\n${code}`,
    );
    writeFileSync(join(folder, 'jobs.json'), JSON.stringify(jobs));
    const harness = fileURLToPath(new URL('RunJsonNet.cs', import.meta.url));
    execFileSync('mcs', [`-r:${jsonNetAssembly}`, '-out:run.exe', harness, 'Models.cs'], options);
    execFileSync('mono', ['run.exe'], options);
    return JSON.parse(readFileSync(join(folder, 'results.json'), 'utf8'));
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

/** The graph of the objects, with each one's class stated as a `$type` would. */
function typedGraph({ root, classOf }) {
  const graph = graphOf(root);
  const pending = [[graph.root, root]];
  for (const [node, value] of pending) {
    if (classOf.has(value)) graph.classNames.set(node, classOf.get(value));
    const items = Object.values(value);
    graph
      .members(node)
      .forEach((member, at) => graph.kind[member] >= Kind.Object && pending.push([member, items[at]]));
  }
  return graph;
}

describe.skipIf(!hasMono)('random models in real Json.NET', () => {
  it('writes the same bytes, or throws the same message', () => {
    const cases = Array.from({ length: 200 }, (_, at) => randomCase(at + 1));
    const runs = cases.flatMap((one) =>
      ['Error', 'Ignore', 'Preserve', 'PreserveAll'].map((references) => ({
        ...one,
        options: { references, ...one.flags },
      })),
    );
    const real = runJsonNet(
      cases.map(({ code }) => code).join('\n'),
      runs.map(({ root, classOf, options }) => ({ options, ...objectTable(root, classOf) })),
    );
    runs.forEach((run, at) => {
      const { java, rules, options } = run;
      const { outcome, text, error } = simulateValue(typedGraph(run), {
        java,
        rules,
        options,
        serializer: 'jsonnet',
      });
      expect(outcome === 'fails' ? { error } : { text }, run.code + JSON.stringify(options)).toEqual(
        real[at],
      );
    });
    expect(real.filter(({ error }) => error).length).toBeGreaterThan(50);
  });
});
