import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    projects: [
      { test: { name: 'unit', include: ['{src,extension}/**/*.test.ts'], testTimeout: 120_000 } },
      // These run the built command, real serializers and real compilers.
      { test: { name: 'real', include: ['e2e/**/*.test.ts'], testTimeout: 900_000, hookTimeout: 900_000 } },
    ],
  },
});
