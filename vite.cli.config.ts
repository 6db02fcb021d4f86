import { defineConfig } from 'vite';

// Dependencies are bundled, so the installed command needs none and starts fast.
export default defineConfig({
  publicDir: false,
  logLevel: 'warn',
  ssr: { noExternal: true },
  build: {
    ssr: 'src/cli/unloop.ts',
    ssrEmitAssets: true,
    outDir: 'dist/cli',
    target: 'node20',
    license: { fileName: 'THIRD-PARTY-LICENSES.md' },
  },
});
