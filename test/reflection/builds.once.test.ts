import { spawnSync } from 'node:child_process';
import { buildSync } from 'esbuild';
import { expect, it } from 'vitest';

const imports = {
  esm: `import { Exclude, Type } from 'class-transformer';
    import { defineRules, NonEmpty, parse } from 'verdict-dto';`,
  cjs: `const { Exclude, Type } = require('class-transformer');
    const { defineRules, NonEmpty, parse } = require('verdict-dto');`,
};

const program = (format) => `${imports[format]}
  const User = defineRules(class User {}, { password: [NonEmpty()] });
  Type(() => Boolean)(User.prototype, 'active');
  Exclude({ toPlainOnly: true })(User.prototype, 'password');
  console.log(JSON.stringify(parse(User, { active: 'false', password: 'secret' }).toJSON().value));`;

const run = (type, input) => spawnSync(process.execPath, [`--input-type=${type}`], { input, encoding: 'utf8' });

function runBundled(options) {
  const stdin = { contents: program('esm'), resolveDir: process.cwd() };
  return run(
    'commonjs',
    buildSync({ stdin, bundle: true, minify: true, write: false, ...options }).outputFiles[0].text,
  );
}

const HONOURED = { stdout: '{"active":false}\n', stderr: '' };

it('finds the decorators under Node, as ESM and as CJS', () => {
  expect(run('module', program('esm'))).toMatchObject(HONOURED);
  expect(run('commonjs', program('cjs'))).toMatchObject(HONOURED);
});

it.each([
  ['Node', { platform: 'node' }],
  ['Node, preferring modules', { platform: 'node', mainFields: ['module', 'main'] }],
  ['a browser', { platform: 'browser' }],
  ['a worker', { platform: 'browser', conditions: ['workerd', 'worker'] }],
  ['Angular', { platform: 'browser', mainFields: ['es2015', 'module'], conditions: ['es2015', 'module'] }],
])('finds them in a bundle for %s', (_, options) => {
  expect(runBundled(options)).toMatchObject(HONOURED);
});

it('refuses to run in a bundle that hides them', () => {
  const { stdout, stderr } = runBundled({ platform: 'node', mainFields: ['module', 'main'], conditions: [] });
  expect(stdout).toBe('');
  expect(stderr).toMatch(/^DefinitionError: class-transformer's decorators cannot be read|^\w+ \[DefinitionError\]/m);
});
