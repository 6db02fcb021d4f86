// Zips the built extension for the Chrome Web Store.
import { readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join, sep } from 'node:path';
import { type Zippable, zipSync } from 'fflate';
import { version } from '../package.json';

const EXTENSION = 'dist/extension';
const zipFile = `dist/unloop-${version}.zip`;

const files: Zippable = { LICENSE: readFileSync('LICENSE') };
for (const name of readdirSync(EXTENSION, { recursive: true, encoding: 'utf8' }).sort()) {
  const path = join(EXTENSION, name);
  if (statSync(path).isFile()) files[name.replaceAll(sep, '/')] = readFileSync(path);
}
// A fixed date makes the same build give the same bytes.
writeFileSync(zipFile, zipSync(files, { level: 9, mtime: new Date(2020, 0, 1) }));
console.log(zipFile);
