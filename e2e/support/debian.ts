import { spawnSync } from 'node:child_process';

const canInstall = () => process.getuid?.() === 0 && spawnSync('apt-get', ['--version']).status === 0;

/** Does nothing unless this is root on a system with apt. */
export function installPackages(packages) {
  if (packages.length === 0 || !canInstall()) return;
  const options = { stdio: 'inherit', env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' } };
  spawnSync('apt-get', ['update', '-qq'], options);
  spawnSync('apt-get', ['-o', 'DPkg::Lock::Timeout=600', 'install', '-y', '-qq', ...packages], options);
}

/**
 * Makes sure that a tool is there, installing its Debian packages when that is possible.
 * Returns false, after saying so, when the tests that need it must be skipped. In CI it throws instead.
 */
export function requireTool(name, isPresent, packages = []) {
  if (!isPresent()) installPackages(packages);
  if (isPresent()) return true;
  const advice = packages.length > 0 ? ` On Debian, install ${packages.join(' ')}.` : '';
  if (process.env.CI) throw new Error(`${name} is missing, and CI may not skip its tests.${advice}`);
  console.warn(`Skipped: the tests that need ${name}.${advice}`);
  return false;
}
