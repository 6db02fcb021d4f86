import { crx } from '@crxjs/vite-plugin';
import react from '@vitejs/plugin-react';
import { defineConfig } from 'vite';
import manifest from './manifest.json' with { type: 'json' };
import packageJson from './package.json' with { type: 'json' };
import { workerLicenses } from './scripts/worker-licenses.ts';

const LICENSE_FILE = 'THIRD-PARTY-LICENSES.md';
const licenses = workerLicenses(LICENSE_FILE);
// web-tree-sitter has an eval for a feature that the Java grammar does not use.
const checks = { eval: false, bundlerTimings: false };

export default defineConfig({
  // With this root the full-tab page is the build's index.html, so any web server can serve it.
  root: 'extension',
  publicDir: '../public',
  cacheDir: '../node_modules/.vite',
  logLevel: 'warn',
  plugins: [react(), crx({ manifest: { ...manifest, version: packageJson.version } }), licenses.append],
  worker: { format: 'es', plugins: () => [licenses.collect()], rolldownOptions: { checks } },
  build: {
    outDir: '../dist/extension',
    emptyOutDir: true,
    target: `chrome${manifest.minimum_chrome_version}`,
    modulePreload: { polyfill: false },
    reportCompressedSize: false,
    // The files are read from disk, where size costs little.
    chunkSizeWarningLimit: 2000,
    license: { fileName: LICENSE_FILE },
    rolldownOptions: { checks, input: { panel: 'extension/panel.html', tab: 'extension/index.html' } },
  },
});
