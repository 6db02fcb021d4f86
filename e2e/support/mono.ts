import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { requireTool } from './debian';

export const jsonNetAssembly = '/usr/lib/cli/Newtonsoft.Json-5.0/Newtonsoft.Json.dll';

export const hasMono = requireTool(
  'Mono with Json.NET',
  () => spawnSync('mcs', ['--version']).status === 0 && existsSync(jsonNetAssembly),
  ['mono-mcs', 'libnewtonsoft-json-cil-dev'],
);
