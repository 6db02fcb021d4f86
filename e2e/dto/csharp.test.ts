import { expect, test } from 'vitest';
import { exportDtos } from '../../src/core/suggest/emit/export-dtos';
import { hasMono, jsonNetAssembly } from '../support/mono';
import { csharpEntities, withLocalEntities } from './assumed-entities';
import { corpusDesigns, inventedDesigns } from './designs';
import { workspace } from './workspace';

/** Mono's class library is older than these two. */
const NEWER_TYPES = `
namespace System { public struct DateOnly {} }
namespace System.Text.Json.Serialization {
  public class JsonPropertyNameAttribute : Attribute { public JsonPropertyNameAttribute(string name) {} }
}`;

test.skipIf(!hasMono).each(['json.net', 'system.text.json'])('C# for %s compiles with mcs', async (style) => {
  const { write, run } = workspace();
  if (style === 'system.text.json') write('NewerTypes.cs', NEWER_TYPES);
  const written = [...corpusDesigns(), ...inventedDesigns()].flatMap((design, at) => {
    const packageName = `Dtos${at}`;
    const { files } = exportDtos(withLocalEntities(design.plan), design.example, {
      language: 'csharp',
      packageName,
      style,
    });
    write(`${packageName}/Entities.cs`, csharpEntities(design, packageName, style));
    return files.map(({ path, text }) => write(`${packageName}/${path}`, text));
  });
  expect(written.length).toBeGreaterThan(500);
  await run('mcs', ['-target:library', `-r:${jsonNetAssembly}`, '-out:dtos.dll', '-warn:0', '-recurse:*.cs']);
});
