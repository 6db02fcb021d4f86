import { expect, test } from 'vitest';
import { exportDtos } from '../../src/core/suggest/emit/export-dtos';
import { hasMono, jsonNetAssembly } from '../support/mono';
import { csharpEntities, withLocalEntities } from './assumed-entities';
import { corpusDesigns, inventedDesigns } from './designs';
import { workspace } from './workspace';

test.skipIf(!hasMono)('C# classes and mappers compile with mcs', async () => {
  const { write, run } = workspace();
  const written = [...corpusDesigns(), ...inventedDesigns()].flatMap((design, at) => {
    const packageName = `Dtos${at}`;
    const { files } = exportDtos(withLocalEntities(design.plan), design.example, {
      language: 'csharp',
      packageName,
    });
    write(`${packageName}/Entities.cs`, csharpEntities(design, packageName));
    return files.map(({ path, text }) => write(`${packageName}/${path}`, text));
  });
  expect(written.length).toBeGreaterThan(500);
  await run('mcs', ['-target:library', `-r:${jsonNetAssembly}`, '-out:dtos.dll', '-warn:0', '-recurse:*.cs']);
});
