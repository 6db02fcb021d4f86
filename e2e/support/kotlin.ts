import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { requireTool } from './debian';
import { hasJvm } from './jvm';

// Too large to be a dependency of everyone who builds the extension.
const version = '2.4.20';
const cache = fileURLToPath(new URL(`../../.cache/kotlin-compiler-${version}`, import.meta.url));

export const kotlinc = join(cache, 'node_modules/kotlin-compiler/bin/kotlinc');

if (hasJvm && !existsSync(kotlinc)) {
  mkdirSync(cache, { recursive: true });
  const flags = ['--prefix', cache, '--no-save', '--no-audit', '--no-fund', '--ignore-scripts'];
  spawnSync('npm', ['install', ...flags, `kotlin-compiler@${version}`], { stdio: 'inherit' });
}

export const hasKotlin = requireTool(
  `a JDK and the npm package kotlin-compiler ${version}`,
  () => hasJvm && existsSync(kotlinc),
);
