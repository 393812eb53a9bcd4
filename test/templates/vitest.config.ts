import { defineConfig } from 'vitest/config';

// Outside CI: the scaffolders need the registry, change from day to day, and take minutes.
export default defineConfig({
  test: {
    include: ['test/templates/*.test.ts'],
    globalSetup: 'test/templates/pack.ts',
    fileParallelism: false,
    testTimeout: 300_000,
    hookTimeout: 900_000,
    expect: { poll: { timeout: 60_000 } },
  },
});
