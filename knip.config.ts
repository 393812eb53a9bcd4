import type { KnipConfig } from 'knip';
import { entries } from './entries.config.ts';

const importName = (entry: string) => (entry === 'index' ? 'verdict-dto' : `verdict-dto/${entry}`);

export default {
  entry: [
    ...Object.values(entries),
    '.ci/count.js',
    'bench/speed/{worker.js,contenders/*.js}',
    'samples/*/main.ts',
    'samples/nestjs-{fallback,switch}/{before,after}.ts',
    'test/runtimes/consumer/*.ts',
    'samples/orders-api/page/main.tsx',
    'bench/load/probe.js',
    'test/**/*.{test,test-d}.ts',
    'test/mutation/*',
    'test/package/consumer.ts',
  ],
  // The checker is the local plugin in test/mutation. The others are loaded by a computed path.
  ignoreDependencies: ['@stryker-mutator/sample-checker', '@nestjs/platform-fastify', 'swagger-ui-dist', 'react-18'],
  paths: Object.fromEntries(Object.entries(entries).map(([entry, file]) => [importName(entry), [file]])),
} satisfies KnipConfig;
