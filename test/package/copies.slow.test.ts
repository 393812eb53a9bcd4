import { execFileSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { entries } from '../../entries.config.ts';

const PRELUDE = `
  import { createRequire } from 'node:module';
  const require = createRequire(process.cwd() + '/');
  const load = (format, name) => (format === 'esm' ? import(name) : require(name));
`;

const run = (code) =>
  JSON.parse(execFileSync(process.execPath, ['--input-type=module', '-e', PRELUDE + code], { encoding: 'utf8' }));

test('every entry point has the same exports as ESM and as CJS', () => {
  const names = Object.keys(entries).map((entry) => (entry === 'index' ? 'verdict-dto' : `verdict-dto/${entry}`));
  const exportsAs = (format) =>
    run(`const lists = {};
      for (const name of ${JSON.stringify(names)}) lists[name] = Object.keys(await load('${format}', name)).sort();
      console.log(JSON.stringify(lists));`);
  const esm = exportsAs('esm');
  expect(esm['verdict-dto']).toContain('parse');
  // `require` gives the ESLint plugin itself, which is the default export.
  expect(exportsAs('cjs')).toEqual({ ...esm, 'verdict-dto/eslint': ['configs', 'meta', 'rules'] });
});

test('a class or a rule from a copy with another store is a mistake, also as a parent', () => {
  const messages = run(`
    const { defineRules, Email, parse, Result } = await import('verdict-dto');
    class Account {}
    const declarations = new WeakMap([[Account, { members: new Map([['hash', [{}]]]), rules: [] }]]);
    globalThis[Symbol.for('verdict-dto.store')] = { declarations, sources: new Map(), revision: 0 };
    const Child = defineRules(class Child extends Account {}, { email: [Email()] });
    const oldRule = Object.assign(() => {}, { '~rule': { name: 'Email', describe: () => ({}) } });
    const mistakeOf = (work) => { try { work(); } catch (error) { return error.name + ' ' + error.message; } };
    console.log(JSON.stringify([
      () => parse(Account, {}),
      () => parse(Child, { email: 'a@example.com' }),
      () => parse(oldRule, 'x'),
      () => Result.ok(Object.assign(new Account(), { hash: 'secret' })).toJSON(),
    ].map(mistakeOf)));`);
  expect(messages).toEqual(Array(4).fill(expect.stringMatching(/^DefinitionError .* incompatible copy/)));
});

test.each([
  ['esm', 'verdict-dto', 'cjs', 'verdict-dto'],
  ['cjs', 'verdict-dto', 'esm', 'verdict-dto/lite'],
  ['esm', 'verdict-dto/lite', 'esm', 'verdict-dto'],
  ['cjs', 'verdict-dto/lite', 'cjs', 'verdict-dto'],
])('classes and Results of %s %s work in %s %s', (oneFormat, oneName, otherFormat, otherName) => {
  const outcome = run(`
    const one = await load('${oneFormat}', '${oneName}');
    const other = await load('${otherFormat}', '${otherName}');
    const { toResponse } = await load('${otherFormat}', 'verdict-dto/http');
    const Line = one.defineRules(class Line {}, { sku: [one.AnyOf(one.Uuid(), one.MinLength(3))] });
    const Order = one.defineRules(class Order {}, {
      email: [one.Email(), one.MustAsync(async (email) => email !== 'taken@example.com', { kind: 'conflict' })],
      pin: [one.Is(String), one.WriteOnly()],
      lines: [other.ArrayOf(one.Nested(() => Line))],
    });
    const body = { email: 'a@example.com', pin: '1234', lines: [{ sku: 'abc' }] };
    const good = await other.parseAsync(Order, body);
    const bad = await other.parseAsync(Order, { ...body, email: 'taken@example.com', lines: [{ sku: 'a' }] });
    const refusal = one.Result.fail(one.Message.forbidden('No.'));
    const thrownBy = (work) => { try { work(); } catch (error) { return error; } };
    console.log(JSON.stringify({
      isInstance: good.value.lines[0] instanceof Line,
      sent: await toResponse(one.Result.ok(good.value)).json(),
      failures: bad.errors.map(({ property, code }) => property + ' ' + code),
      status: toResponse(good.act(() => refusal)).status,
      validationError: thrownBy(() => refusal.unwrap()) instanceof other.ValidationError,
      definitionError: thrownBy(() => one.parse(Order, body)) instanceof other.DefinitionError,
    }));`);
  expect(outcome).toEqual({
    isInstance: true,
    sent: { email: 'a@example.com', lines: [{ sku: 'abc' }] },
    failures: ['email mustAsync', 'lines[0].sku anyOf'],
    status: 403,
    validationError: true,
    definitionError: true,
  });
});
