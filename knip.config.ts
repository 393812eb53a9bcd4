import type { KnipConfig } from 'knip';
import { entries } from './entries.config.ts';

const importName = (entry: string) => (entry === 'index' ? 'verdict-dto' : `verdict-dto/${entry}`);

export default {
  entry: [
    ...Object.values(entries),
    '.ci/count.js',
    'bench/speed/{worker.js,contenders/*.js}',
    'bench/{request/servers/*.js,write/{worker.js,dtos.ts}}',
    'samples/*/main.ts',
    'samples/next/app/{page,layout}.tsx',
    'test/browser/*-page.tsx',
    'test/samples/client/*.ts',
    'samples/nestjs-{fallback,switch}/{before,after}.ts',
    'test/runtimes/consumer/*.ts',
    'samples/orders-api/page/main.tsx',
    'bench/load/probe.js',
    'test/**/*.{test,test-d}.ts',
    'test/mutation/*',
    'test/package/consumer.ts',
  ],
  // The checker is the local plugin in test/mutation. The others are loaded by a computed path.
  ignoreDependencies: [
    '@stryker-mutator/sample-checker',
    '@nestjs/platform-fastify',
    'swagger-ui-dist',
    'react-18',
    '@apollo/server',
    '@as-integrations/express5',
    '@nestjs/apollo',
    '@nestjs/cache-manager',
    '@nestjs/platform-ws',
  ],
  // The test of the generated client writes this file.
  ignoreUnresolved: ['./api.js'],
  paths: Object.fromEntries(Object.entries(entries).map(([entry, file]) => [importName(entry), [file]])),
} satisfies KnipConfig;
