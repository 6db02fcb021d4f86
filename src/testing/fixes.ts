import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { Advisor } from '../core/suggest/fixes/advisor';

/** The cuts, fixes and rejections for an input of `dtoInput`. `fix` finds one by its kind. */
export function advise(input, stack = 'jackson') {
  const advisor = new Advisor(input, stack);
  const { fixes, rejections } = advisor.suggest();
  const fix = (kind) => fixes.find((candidate) => candidate.kind === kind);
  return { cuts: advisor.cuts, situation: advisor.situation, fixes, rejections, fix };
}

/** Runs real `git apply` on `files`, a Map from path to text or bytes, and gives all files as bytes. */
export function gitApply(files, patch) {
  const folder = mkdtempSync(join(tmpdir(), 'unloop-patch-'));
  try {
    for (const [path, content] of files) {
      mkdirSync(dirname(join(folder, path)), { recursive: true });
      writeFileSync(join(folder, path), content);
    }
    const options = { cwd: folder, input: patch.bytes, stdio: 'pipe' };
    execFileSync('git', ['-c', 'core.autocrlf=false', 'apply', '-'], options);
    const paths = new Set([...files.keys(), ...patch.paths]);
    return new Map([...paths].map((path) => [path, readFileSync(join(folder, path))]));
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
