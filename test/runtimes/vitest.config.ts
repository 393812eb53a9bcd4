import { defineConfig } from 'vitest/config';

// Apart from `npm test`, because it installs five runtimes and two compilers from the registry.
export default defineConfig({
  test: { include: ['test/runtimes/*.test.ts'], testTimeout: 300_000, hookTimeout: 1_200_000 },
});
