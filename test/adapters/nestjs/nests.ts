import { realpathSync } from 'node:fs';
import { createRequire } from 'node:module';
import { onTestFinished, vi } from 'vitest';

const require = createRequire(import.meta.url);
const require11 = createRequire(realpathSync(require.resolve('nest-11/package.json')));

const USED_BY_ADAPTER = ['common', 'common/constants.js', 'common/enums/route-paramtypes.enum.js', 'core'];

async function load(get) {
  const names = ['common', 'core', 'swagger', 'platform-express', 'platform-fastify'];
  const [common, core, swagger, express, fastify] = await Promise.all(names.map((name) => get(`@nestjs/${name}`)));
  return { get, common, core, swagger, express, fastify, verdict: await import('verdict-dto/nestjs') };
}

/** Loads the adapter a second time, with its imports of Nest led to the real packages of version 11. */
async function load11() {
  vi.resetModules();
  for (const name of USED_BY_ADAPTER) vi.doMock(`@nestjs/${name}`, () => ({ ...require11(`@nestjs/${name}`) }));
  return load(require11);
}

const versions = { 12: await load((name) => import(/* @vite-ignore */ name)), 11: await load11() };

/** Each version of Nest on each platform: its packages, `get` to load others, and the adapter as `verdict`. */
export const nests = [12, 11].flatMap((version) =>
  ['Express', 'Fastify'].map((platform) => ({
    ...versions[version],
    version,
    platform,
    name: `Nest ${version} on ${platform}`,
  })),
);

/** Each version once, for the transports that do not depend on the platform. */
export const onExpress = nests.filter(({ platform }) => platform === 'Express');

/** Loads a package that the adapter imports at start-up, and leads that import to the same version. */
export async function peerOf(nest, name) {
  const peer = await nest.get(name);
  vi.doMock(name, () => ({ ...peer }));
  return peer;
}

/** An application that is not yet started. `logged` holds its warnings and errors, `told` the module's other lines. */
export async function create(nest, { options, fastify, ...metadata }) {
  class AppModule {}
  nest.common.Module(metadata)(AppModule);
  const adapter =
    nest.platform === 'Express' ? new nest.express.ExpressAdapter() : new nest.fastify.FastifyAdapter(fastify);
  const logged = [];
  const told = [];
  const tell = (level) => (entry, context) => context === 'VerdictModule' && told.push(`${level} ${entry}`);
  const logger = {
    log: tell('log'),
    debug: tell('debug'),
    warn: (entry) => logged.push(entry),
    error: (entry) => logged.push(entry),
  };
  const app = await nest.core.NestFactory.create(AppModule, adapter, {
    logger,
    abortOnError: false,
    forceCloseConnections: true,
    ...options,
  });
  return { app, logged, told };
}

/** Serves an application on a free port of 127.0.0.1. */
export async function serve(nest, { setUp, ...definition }) {
  const { app, logged, told } = await create(nest, definition);
  await setUp?.(app);
  await app.listen(0, '127.0.0.1');
  return { port: app.getHttpServer().address().port, close: () => app.close(), app, logged, told };
}

/** The same, for the length of one test. */
export async function serveOnce(nest, definition) {
  const server = await serve(nest, definition);
  onTestFinished(server.close);
  return server;
}
