// Installs what is missing and builds. It runs on a fresh clone, so it imports no dependency.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { npm, projectFolder } from './npm.mjs';

/**
 * @param {string} path
 * @returns {Map<string, { version: string, optional?: boolean }>}
 */
function readPackages(path) {
  const file = join(projectFolder, path);
  return new Map(existsSync(file) ? Object.entries(JSON.parse(readFileSync(file, 'utf8')).packages) : []);
}

/** @returns {boolean} */
function isInstalled() {
  const installed = readPackages('node_modules/.package-lock.json');
  return [...readPackages('package-lock.json')].every(
    ([path, { version, optional }]) => path === '' || optional || installed.get(path)?.version === version,
  );
}

/**
 * Standard output is left to the caller: `npm pack` prints the file's name there.
 * @param {string} message
 * @param {string} args
 */
function step(message, args) {
  console.error(message);
  if (!npm(args, { stdio: ['ignore', process.stderr, process.stderr] })) process.exit(1);
}

// No dependency needs its install script. The other flags undo what an outer npm command may pass down.
const INSTALL = 'ci --ignore-scripts --include=dev --no-global --no-dry-run --no-audit --no-fund';

if (!isInstalled()) step('Installing dependencies…', INSTALL);
step('Building…', 'run --silent build');
