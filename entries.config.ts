const languages = ['en', 'nl', 'de', 'fr', 'es', 'pt', 'zh', 'ja'];
const adapters = ['express', 'fastify', 'hono', 'nestjs', 'react', 'class-validator'];
const features = ['http', 'schema', 'domain', 'formats', 'tenants', 'xml', 'testing', 'eslint'];

/** Each entry point of the package and its source file; the build and the tests both read this. */
export const entries: Record<string, string> = Object.fromEntries([
  ['index', 'src/index.ts'],
  ['lite', 'src/lite.ts'],
  ...features.map((name) => [name, `src/${name}/index.ts`]),
  ...adapters.map((name) => [name, `src/adapters/${name}/index.ts`]),
  ...languages.map((tag) => [`locales/${tag}`, `src/locales/${tag}.ts`]),
]);
