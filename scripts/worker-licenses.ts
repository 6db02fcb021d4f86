import { appendFileSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Plugin } from 'vite';

const PACKAGE_FOLDER = /^[^\0]*\/node_modules\/(@[^/]+\/)?[^/]+/;

function noticeOf(folder: string): { heading: string; text: string } {
  const { name, version, license } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const file = readdirSync(folder).find((entry) => /^(licen[sc]e|copying)/i.test(entry));
  const text = file ? readFileSync(join(folder, file), 'utf8').trim() : '';
  return { heading: `## ${name} - ${version} (${license})`, text };
}

/** Vite's `build.license` skips workers. `collect` goes among their plugins, `append` among the build's. */
export function workerLicenses(fileName: string): { collect: () => Plugin; append: Plugin } {
  const folders = new Set<string>();
  return {
    collect: () => ({
      name: 'collect-worker-licenses',
      renderChunk(_code, { moduleIds }) {
        for (const id of moduleIds) {
          const folder = PACKAGE_FOLDER.exec(id.replaceAll('\\', '/'))?.[0];
          if (folder) folders.add(folder);
        }
      },
    }),
    append: {
      name: 'append-worker-licenses',
      writeBundle({ dir }) {
        const file = join(dir!, fileName);
        const listed = readFileSync(file, 'utf8');
        for (const { heading, text } of [...folders].sort().map(noticeOf)) {
          if (!listed.includes(heading)) appendFileSync(file, `\n${heading}\n\n${text}\n`);
        }
      },
    },
  };
}
