import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { classPath } from './jvm';
import { objectTable } from './object-table';

const HARNESS = ['RunSerializers', 'ObjectBuilder', 'RunSamples', 'SampleObjects'].map((name) =>
  fileURLToPath(new URL(`java/${name}.java`, import.meta.url)),
);

/**
 * Compiles `files`, a Map from path to text, and runs all jobs through real Jackson or Gson in one JVM.
 *
 * A job has `root` and `classOf` as `randomModel` gives them, `serializer` (`jackson` or `gson`) and, if
 * wanted, `options` as the simulator names them, `view` (a class's binary name), `asBytes` to write as Spring
 * does, or `factory`: a class whose static `create()` gives the ObjectMapper or Gson.
 * Each result is `{ text }` or `{ error }`, the exception's class and message.
 */
export function runSerializers(files, jobs) {
  const described = jobs.map(({ root, classOf, ...job }) => ({ ...job, ...objectTable(root, classOf) }));
  return runJobs('RunSerializers', files, described);
}

/** The same on made-up objects. A job names a `model`, the package of a class Root, and a `seed`. */
export function runSamples(files, jobs) {
  return runJobs('RunSamples', files, jobs);
}

/** A result's text, or the cause of its failure as the simulator names it. */
export function outcomeOf({ text, error }) {
  if (text !== undefined) return text;
  if (error.includes('StackOverflowError')) return 'recursion';
  return error.includes('Direct self-reference') ? 'self-reference' : 'definition';
}

function runJobs(mainClass, files, jobs) {
  const folder = mkdtempSync(join(tmpdir(), 'unloop-jvm-'));
  const run = (tool, args) => execFileSync(tool, args, { cwd: folder, stdio: 'pipe', maxBuffer: 2 ** 28 });
  try {
    for (const [path, text] of files) {
      mkdirSync(dirname(join(folder, path)), { recursive: true });
      writeFileSync(join(folder, path), text);
    }
    writeFileSync(join(folder, 'jobs.json'), JSON.stringify(jobs));
    const quickStart = '-XX:TieredStopAtLevel=1';
    const options = [`-J${quickStart}`, '-encoding', 'UTF-8', '-nowarn', '-cp', classPath, '-d', 'classes'];
    run('javac', [...options, ...HARNESS, ...files.keys()]);
    run('java', [quickStart, '-cp', `classes${delimiter}${classPath}`, mainClass]);
    return JSON.parse(readFileSync(join(folder, 'results.json'), 'utf8'));
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
