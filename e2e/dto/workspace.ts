import { execFile } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { expect, onTestFinished } from 'vitest';

/** A temporary folder for the running test, to write files into and run tools in. */
export function workspace() {
  const folder = mkdtempSync(join(tmpdir(), 'unloop-dto-'));
  onTestFinished(({ task }) => {
    if (task.result?.state === 'fail') console.error(`The files are kept in ${folder}.`);
    else rmSync(folder, { recursive: true });
  });
  return {
    folder,
    write(path, text) {
      mkdirSync(dirname(join(folder, path)), { recursive: true });
      writeFileSync(join(folder, path), text);
      return path;
    },
    /** Gives the standard output, and fails the test with all output if the tool fails. */
    async run(tool, args) {
      const [error, stdout, stderr] = await new Promise((resolve) => {
        execFile(tool, args, { cwd: folder, maxBuffer: 2 ** 28 }, (...outcome) => resolve(outcome));
      });
      expect(error ? `${tool} failed:\n${(stdout + stderr).slice(0, 6000)}` : '').toBe('');
      return stdout;
    },
  };
}
