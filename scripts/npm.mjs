import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

export const projectFolder = fileURLToPath(new URL('..', import.meta.url));

/**
 * Runs npm in the project's folder and returns whether it succeeded.
 * @param {string} args
 * @param {import('node:child_process').SpawnSyncOptions} [options]
 * @returns {boolean}
 */
export function npm(args, options) {
  // On Windows npm is a batch file, which needs a shell.
  return (
    spawnSync(`npm ${args}`, { shell: true, cwd: projectFolder, stdio: 'inherit', ...options }).status === 0
  );
}
