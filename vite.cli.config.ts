import { chmodSync } from 'node:fs';
import { defineConfig } from 'vite';

// Dependencies are bundled, so the installed command needs none and starts fast.
export default defineConfig({
  publicDir: false,
  logLevel: 'warn',
  plugins: [{ name: 'executable', writeBundle: () => chmodSync('dist/cli/unloop.js', 0o755) }],
  ssr: { noExternal: true },
  build: {
    ssr: 'src/cli/unloop.ts',
    ssrEmitAssets: true,
    outDir: 'dist/cli',
    target: 'node20',
    // web-tree-sitter has an eval for a feature that the Java grammar does not use.
    rolldownOptions: { checks: { eval: false, bundlerTimings: false } },
    license: { fileName: 'THIRD-PARTY-LICENSES.md' },
  },
});
