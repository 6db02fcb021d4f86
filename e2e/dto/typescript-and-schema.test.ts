import { fileURLToPath } from 'node:url';
import Ajv from 'ajv';
import addFormats from 'ajv-formats';
import { expect, test } from 'vitest';
import { exportDtos } from '../../src/core/suggest/emit/export-dtos';
import { corpusDesigns, inventedDesigns, shapelessDesigns, sourceDesigns } from './designs';
import { workspace } from './workspace';

const tsc = fileURLToPath(new URL('../../node_modules/.bin/tsc', import.meta.url));
const designs = [...corpusDesigns(), ...inventedDesigns(), ...sourceDesigns(), ...shapelessDesigns(400)];

test('example.json satisfies the TypeScript types, which refuse another value', async () => {
  const { write, run } = workspace();
  designs.forEach(({ plan, example }, at) => {
    const { root, rootIsList, files } = exportDtos(plan, example, { language: 'typescript' });
    const type = root + (rootIsList ? '[]' : '');
    const refusal = plan.dtos.length > 0 ? `// @ts-expect-error\nexport const wrong: ${type} = 1;\n` : '';
    write(`case${at}.ts`, `${files[0].text}\nexport const example: ${type} = ${example.text};\n${refusal}`);
  });
  write('tsconfig.json', JSON.stringify({ compilerOptions: { strict: true, noEmit: true, types: [] } }));
  await run(tsc, ['-p', '.']);
});

test('example.json satisfies the schema, which refuses another value', () => {
  const ajv = addFormats(new Ajv({ strict: true, strictRequired: false }));
  for (const { name, plan, example } of designs) {
    const [schema] = exportDtos(plan, example, { language: 'schema' }).files;
    const validate = ajv.compile(JSON.parse(schema.text));
    validate(JSON.parse(example.text));
    expect(validate.errors, name).toBeNull();
    if (plan.dtos.length > 0) expect(validate(1), name).toBe(false);
  }
});
