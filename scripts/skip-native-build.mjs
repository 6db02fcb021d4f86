// The Java grammar's package compiles a native addon on install, though only its wasm is used, and so fails
// without a compiler. Recent npm obeys `allowScripts` in package.json. npm 10 goes by the lock file, so this
// corrects the entry whenever npm has rewritten it.
import { readFileSync, writeFileSync } from 'node:fs';

const lockFile = new URL('../package-lock.json', import.meta.url);
const lock = JSON.parse(readFileSync(lockFile, 'utf8'));
const grammar = lock.packages['node_modules/tree-sitter-java-orchard'];
delete grammar.hasInstallScript;
grammar.gypfile = false;
writeFileSync(lockFile, `${JSON.stringify(lock, null, 2)}\n`);
