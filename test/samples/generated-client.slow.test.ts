import { once } from 'node:events';
import { copyFile, mkdir, mkdtemp, rm, writeFile } from 'node:fs/promises';
import { fileURLToPath } from 'node:url';
import express from 'express';
import openapiTS, { astToString } from 'openapi-typescript';
import ts from 'typescript';
import { expect, onTestFinished, test } from 'vitest';
import * as v from 'verdict-dto';
import { handle, openApiDocument } from 'verdict-dto/express';
import { info, Search } from '../schema/routes/shop.js';
import { compileSample, startSample } from './start-sample.js';

const here = (path) => fileURLToPath(new URL(path, import.meta.url));

/** Generates the types of a document, compiles a program of ./client against them, and runs it. */
async function runClient(program, document, origin) {
  await mkdir(here('../../build'), { recursive: true });
  const folder = await mkdtemp(here('../../build/client-'));
  onTestFinished(() => rm(folder, { recursive: true }));
  await writeFile(`${folder}/api.ts`, astToString(await openapiTS(document)));
  await copyFile(here(`client/${program}.ts`), `${folder}/main.ts`);

  const options = { strict: true, skipLibCheck: true, module: 'nodenext', target: 'es2022', types: [] };
  const compiled = ts.createProgram([`${folder}/main.ts`], ts.convertCompilerOptionsFromJson(options, folder).options);
  const errors = ts.getPreEmitDiagnostics(compiled);
  expect(ts.formatDiagnostics(errors, ts.createCompilerHost({}))).toBe('');
  compiled.emit();
  return (await import(`${folder}/main.js`)).run(origin);
}

test.each([
  ['Express', '/openapi.json', () => startSample('orders-api')],
  ['Fastify', '/openapi.json', () => startSample('fastify')],
  ['Hono', '/openapi.json', () => startSample('hono')],
  ['Nest', '/docs-json', () => compileSample('nestjs').then(() => startSample('nestjs', 'dist/nestjs/main.js'))],
])("a client that is generated from the %s sample's document compiles and works", async (_, path, start) => {
  const { origin, stop } = await start();
  onTestFinished(stop);
  expect(await runClient('orders', await (await fetch(origin + path)).json(), origin)).toEqual({
    statuses: [201, 200, 409, 400, 400, 204, 404],
    sku: 'TEA',
    code: 'orderNotFound',
    pointer: '#/delivery',
  });
});

class Cat {
  @v.Integer() lives!: number;
}
class Dog {
  @v.Is(Boolean) barks!: boolean;
}

@v.AtLeastOneOf('email', 'phone')
class Booking {
  @v.ReadOnly() @v.Integer() id!: number;
  @v.Is(Date) at!: Date;
  @v.StartsWith('B') @v.EndsWith('!') code!: string;
  @v.Optional() @v.Pattern(/^.{2}$/) emoji?: string;
  @v.Optional() @v.Is(Number) @v.AnyOf(v.Max(2), v.Min(10)) seats?: number;
  @v.Optional() @v.Nullable() @v.Is(Date) until?: Date | null;
  @v.Optional() @v.ArrayOf(v.Is(String)) @v.AnyOf(v.MaxItems(1), v.MinItems(3)) tags?: string[];
  @v.Optional() @v.Email() email?: string;
  @v.Optional() @v.E164() phone?: string;
  @v.Optional() @v.Union('kind', { cat: () => Cat, dog: () => Dog }) pet?: Cat | Dog;
}

test.each(['3.0.3', '3.1.0'])(
  'dates, patterns, alternatives and nested queries keep their types in %s',
  async (openapi) => {
    const app = express();
    app.post(
      '/bookings',
      handle({ body: Booking }, ({ body }) => ({ ...body, id: 7 }), { returns: Booking }),
    );
    app.get(
      '/search',
      handle({ query: Search }, ({ query }) => query, { returns: Search }),
    );
    const server = app.listen(0, '127.0.0.1');
    onTestFinished(() => void server.close());
    await once(server, 'listening');

    const origin = `http://127.0.0.1:${server.address().port}`;
    expect(await runClient('bookings', openApiDocument(app, { openapi, info }), origin)).toEqual({
      id: 7,
      statuses: [400, 400],
      search: { tag: ['a', 'b'], size: { width: 3 }, page: 1 },
    });
  },
);
