import { cpSync, existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { build } from 'esbuild';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { root } from '../docs/blocks.js';
import { install, run, tools } from './tools.js';

const expected = (decorators) => ({
  decorators,
  allowsEval: true,
  valid: [true, 28, 1],
  warnings: ['range lines[0].quantity'],
  errors: ['email e_mail', 'type lines[0]', 'maxLength emoji', 'type day'],
  absentKeys: ['email', 'lines'],
  dutch: true,
  utf16: 'zoë@example.com',
  syntax: { line: 2, column: 7 },
  async: ['taken [1]'],
  response: [201, true, { e_mail: 'zoë@example.com', lines: [{ sku: 'TEA', quantity: 500 }] }],
  tooLarge: 413,
  required: ['e_mail', 'lines', 'emoji', 'day'],
});

const modes = { standard: {}, legacy: { experimentalDecorators: true, emitDecoratorMetadata: true } };
const variants = Object.keys(modes).flatMap((mode) => ['module', 'commonjs'].map((type) => ({ mode, type })));

const project = mkdtempSync(join(tmpdir(), 'verdict-runtimes-'));
const commands = {};
const write = (file, data) => writeFileSync(file, JSON.stringify(data));

/** A copy of the consumer with its own settings, below the project that has the package. */
function consumer(name, { mode, type }) {
  const folder = join(project, `${name}-${mode}-${type}`.replace(/\W/g, '-'));
  cpSync(join(root, 'test/runtimes/consumer'), folder, { recursive: true });
  const compilerOptions = {
    strict: true,
    target: 'es2022',
    module: 'nodenext',
    types: [],
    outDir: 'out',
    ...modes[mode],
  };
  write(join(folder, 'package.json'), { type });
  write(join(folder, 'tsconfig.json'), { compilerOptions });
  return folder;
}

const compiled = new Map();

/** The consumer's folder, once a compiler has checked it, libraries included, and has written `out`. */
function compile(compiler, variant) {
  const key = JSON.stringify([compiler, variant]);
  if (!compiled.has(key)) {
    const folder = consumer(compiler, variant);
    compiled.set(
      key,
      run(folder, commands[compiler]).then(() => folder),
    );
  }
  return compiled.get(key);
}

beforeAll(async () => {
  const tarball = (await run(root, 'npm', 'pack', '--pack-destination', project)).trim().split('\n').at(-1);
  write(join(project, 'package.json'), { private: true });
  await run(project, 'npm', 'install', '--no-audit', '--prefer-offline', `./${tarball}`);
  for (const tool of Object.keys(tools)) commands[tool] = await install(project, tool);
});
afterAll(() => rmSync(project, { recursive: true }));

test.each(Object.entries(tools))('%s is the version that was asked for', async (tool, [name, version]) => {
  const date = version.replace(/^1\.(\d{4})(\d\d)(\d\d).*/, '$1-$2-$3');
  expect(await run(project, commands[tool], '--version')).toContain(name === 'workerd' ? date : version);
});

describe.each(['TypeScript 5.9', 'TypeScript 7'])('%s', (compiler) => {
  describe.each(variants)('with $mode decorators, as $type', (variant) => {
    test.each(['Node 22', 'Node 24'])('compiles a consumer that runs on %s', async (node) => {
      expect(JSON.parse(await run(await compile(compiler, variant), commands[node], 'out/main.js'))).toEqual(
        expected(variant.mode),
      );
    });
  });

  // They use the adapters, whose frameworks only the checkout has.
  test.each(Object.keys(modes))('compiles the samples for %s decorators', async (mode) => {
    const samples = readdirSync(join(root, 'samples')).filter(
      (name) => name.startsWith('nestjs') === (mode === 'legacy'),
    );
    const files = samples.flatMap((name) => ['main', 'after'].map((file) => join(root, 'samples', name, `${file}.ts`)));
    const config = join(project, 'samples.json');
    const compilerOptions = {
      ...modes[mode],
      allowImportingTsExtensions: true,
      typeRoots: [join(root, 'node_modules/@types')],
    };
    write(config, {
      extends: join(root, 'tsconfig.json'),
      compilerOptions,
      include: [],
      files: files.filter(existsSync),
    });
    expect(await run(project, commands[compiler], '-p', config)).toBe('');
  });
});

describe.each(Object.keys(modes))('with %s decorators', (mode) => {
  test('Bun runs the source', async () => {
    const folder = consumer('bun', { mode, type: 'module' });
    expect(JSON.parse(await run(folder, commands.Bun, '--no-install', 'main.ts'))).toEqual(expected(mode));
  });

  test('Deno runs the source, with no permissions', async () => {
    const folder = consumer('deno', { mode, type: 'module' });
    write(join(folder, 'deno.json'), {
      compilerOptions: modes[mode],
      nodeModulesDir: 'manual',
      unstable: ['sloppy-imports'],
    });
    expect(JSON.parse(await run(folder, commands.Deno, 'run', '--no-remote', 'main.ts'))).toEqual(expected(mode));
  });

  test.each(['verdict-dto', 'verdict-dto/lite'])(
    'workerd runs a bundle of %s, without Node compatibility',
    async (entry) => {
      const folder = consumer(`workerd-${entry}`, { mode, type: 'module' });
      const source = join(folder, 'report.ts');
      writeFileSync(source, readFileSync(source, 'utf8').replace("'verdict-dto'", `'${entry}'`));
      const [entryPoints, outfile] = [[join(folder, 'worker.ts')], join(folder, 'worker.js')];
      await build({
        entryPoints,
        outfile,
        bundle: true,
        format: 'esm',
        target: 'es2022',
        conditions: ['workerd', 'worker'],
        logLevel: 'error',
      });
      writeFileSync(
        join(folder, 'config.capnp'),
        `using Workerd = import "/workerd/workerd.capnp";
       const config :Workerd.Config = (services = [(name = "main", worker = (
         modules = [(name = "worker.js", esModule = embed "worker.js")], compatibilityDate = "2026-01-01"))]);`,
      );
      const printed = await run(folder, commands.workerd, 'test', 'config.capnp');
      expect(JSON.parse(printed)).toEqual({ ...expected(mode), allowsEval: false });
    },
  );
});
