// For `npm install --global GIT_URL`, npm prepares a temporary clone with a second, still global, install.
// That one links the package's place to the clone, so the real files land there and are deleted with it.
import { lstatSync, mkdirSync, realpathSync, unlinkSync } from 'node:fs';
import { basename, join } from 'node:path';
import { projectFolder } from './npm.mjs';

const {
  npm_config_global: isGlobal,
  npm_config_global_prefix: prefix,
  _PACOTE_NO_PREPARE_: isInner,
} = process.env;

if (isGlobal && prefix && !isInner && basename(projectFolder).startsWith('git-clone')) {
  const place = join(prefix, process.platform === 'win32' ? '' : 'lib', 'node_modules', 'unloop');
  const isLink = lstatSync(place, { throwIfNoEntry: false })?.isSymbolicLink();
  if (isLink && realpathSync(place) === realpathSync(projectFolder)) {
    unlinkSync(place);
    mkdirSync(place);
  }
}
