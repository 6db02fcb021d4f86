import { delimiter } from 'node:path';
import { expect, test } from 'vitest';
import { exportDtos } from '../../src/core/suggest/emit/export-dtos';
import { classPath } from '../support/jvm';
import { hasKotlin, kotlinc } from '../support/kotlin';
import { kotlinEntities, withLocalEntities } from './assumed-entities';
import { corpusDesigns, inventedDesigns, sourceDesigns } from './designs';
import { workspace } from './workspace';

/** Many cases hold one model in different encodings, and kotlinc is slow. */
function distinct(designs) {
  const code = ({ plan, example }) =>
    exportDtos(plan, example, { language: 'kotlin' })
      .files.slice(0, -1)
      .map(({ text }) => text)
      .join();
  return [...new Map(designs.map((design) => [code(design), design])).values()];
}

test.skipIf(!hasKotlin)('Kotlin data classes and mappers compile, with and without Java source', async () => {
  const { write, run } = workspace();
  const add = (plan, example, packageName) => {
    const { files } = exportDtos(plan, example, { language: 'kotlin', packageName });
    return files
      .filter(({ path }) => path.endsWith('.kt'))
      .map(({ path, text }) => write(`kotlin/${path}`, text));
  };
  const written = distinct([...corpusDesigns(), ...inventedDesigns()]).flatMap((design, at) => {
    write(`kotlin/dtos${at}/Entities.kt`, kotlinEntities(design, `dtos${at}`));
    return add(withLocalEntities(design.plan), design.example, `dtos${at}`);
  });
  expect(written.length).toBeGreaterThan(300);

  const entities = sourceDesigns().flatMap(({ plan, example, files }) => {
    add(plan, example);
    return files.map(({ path, text }) => write(`java/${path}`, text));
  });
  await run('javac', ['-encoding', 'UTF-8', '-cp', classPath, '-d', 'entities', ...entities]);
  await run(kotlinc, [
    '-J-Xmx2g',
    '-J-XX:TieredStopAtLevel=1',
    '-nowarn',
    '-cp',
    `entities${delimiter}${classPath}`,
    '-d',
    'out',
    'kotlin',
  ]);
});
