import fc from 'fast-check';
import { AnyOf, defineRules, InPast, Is, Nested, parse, validate } from 'verdict-dto';
import { toJsonSchema } from 'verdict-dto/schema';
import { expect, test } from 'vitest';
import { BUILT_IN } from '../../src/tenants/catalogue.js';
import { checks } from './fixtures/version-1.cases.js';
import stored from './fixtures/version-1.json';
import { brief, documentOf, Everything, minName, refusalOf, SignUp, tenantsWith } from './models.js';

const on = (member, rule, params, rest) => ({ model: 'Everything', member, rule, params, ...rest });

test.each([
  [minName(5, { model: 'Signup' }), 'model unknownModel', 'Use one of: SignUp, Everything, Address.'],
  [minName(5, { model: 'constructor' }), 'model unknownModel', 'no model'],
  [minName(5, { member: 'address.city' }), 'member unknownMember', 'Use one of: name, email'],
  [minName(5, { member: undefined }), 'member required', 'Member is required'],
  [minName(5, { rule: 'MinLength' }), 'rule unknownRule', 'minLength'],
  [minName(5, { rule: 'optional' }), 'rule unknownRule', 'no rule "optional"'],
  [minName(5, { rule: 'toString' }), 'rule unknownRule', 'no rule'],
  [minName(5, { tennant: 'acme' }), 'tennant unknownKey', 'not recognised'],
  [minName(5, { tenant: '' }), 'tenant pattern', 'blank'],
  [minName(5, { tenant: 'acme ' }), 'tenant pattern', 'spaces'],
  [minName(5, { tenant: 'cafe\u0301' }), 'tenant pattern', 'accent'],
  [minName(5, { tenant: 'a\u00a0b' }), 'tenant pattern', 'invisible'],
  [minName(5, { tenant: 42 }), 'tenant type', 'text'],
  [minName(5, { culture: 'Dutch' }), 'culture pattern', 'nl-NL'],
  [minName(5, { severity: 'fatal' }), 'severity oneOf', 'warning'],
  [minName(5, { kind: 'unexpected' }), 'kind oneOf', 'conflict'],
  [minName(5, { groups: [] }), 'groups nonEmpty', 'empty'],
  [minName(5, { params: '{"min":5}' }), 'params type', 'object'],
  [minName('5'), 'params.min type', 'number'],
  [minName(-1), 'params.min nonNegative', 'zero or more'],
  [minName(NaN), 'params.min notNull', 'null'],
  [minName(undefined), 'params.min required', 'required'],
  [minName(5, { params: { min: 5, max: 9 } }), 'params.max unknownKey', 'not recognised'],
  [minName(5, { member: 'age' }), 'rule unfitRule', 'cannot apply'],
  [minName(5, { member: 'age', groups: ['later'] }), 'rule unfitRule', 'cannot apply'],
  [on('text', 'ipv4', { strict: true }), 'params unknownKey', 'takes no params'],
  [on('text', 'required', null, { severity: 'warning' }), 'rule unfitRule', 'always errors'],
  [on('text', 'trim', null, { message: 'Trimmed.' }), 'message unknownKey', 'gives no message'],
  [on('amount', 'range', { min: 5, max: 1 }), 'rule unfitRule', 'Swap them'],
  [on('amount', 'oneOf', { values: [1, '2'] }), 'params.values[1] type', 'number'],
  [on('start', 'min', { min: '2023-02-30' }), 'params.min type', 'existing date'],
  [on('big', 'min', { min: 2 ** 60 }), 'params.min anyOf', 'as text'],
  [on('end', 'compare', { operator: '>', other: 'begin' }), 'rule unfitRule', 'no member "begin"'],
  [on('end', 'compare', { operator: '>', other: 'amount' }), 'rule unfitRule', 'Both members'],
  [on('text', 'atLeastOneOf', { members: ['text'] }), 'rule unfitRule', 'on the class'],
  [on('addresses', 'unique', { by: 'town' }), 'params.by oneOf', 'city'],
  [on('numbers', 'unique', { by: 'id' }), 'params.by must', 'instances of a class'],
  [on('text', 'noneOf', { values: Array(5000).fill('word') }), 'params tooLarge', '16384'],
])('bad row %# is reported with its index and cause', async (row, where, cause) => {
  const refusal = await refusalOf([minName(2, { tenant: 'fine' }), row]);
  expect(brief(refusal)).toEqual([`rules[1].${where}`]);
  expect(refusal.errors[0].message).toMatch(/^rules\[1]/);
  expect(refusal.errors[0].message).toContain(cause);
});

test('two rows for the same place are refused, as neither is more specific', async () => {
  const refusal = await refusalOf([minName(2, { culture: 'nl-NL' }), minName(3), minName(4, { culture: 'nl_nl' })]);
  expect(refusal.errors).toMatchObject([{ code: 'duplicateRow', path: ['rules', 2], params: { first: 0 } }]);
});

test('all bad rows are reported, up to a limit', async () => {
  const refusal = await refusalOf(Array(1200).fill(minName(-1)));
  expect(brief(refusal).slice(-2)).toEqual(['rules[999].params.min nonNegative', 'rules[1000] tooManyMessages']);
});

test.each([
  [undefined, ['required']],
  [[minName(5)], ['type']],
  [{ rules: [] }, ['version required']],
  [{ version: 2, rules: [] }, ['version equals']],
  [{ version: 1, rules: [null] }, ['rules[0] notNull']],
  ['{"version": 1', ['json']],
  ['{"version": 1, "rules": []}', []],
])('the document %j gives %j', async (document, messages) => {
  expect(brief(await (await tenantsWith([])).check(document))).toEqual(messages);
});

test('a row cannot change a type that the class only implies', async () => {
  const Event = defineRules(class {}, { at: [InPast()], id: [AnyOf(Is(String), Is(Number))] });
  const rows = ['at', 'id'].map((member) => minName(2, { model: 'Event', member }));
  expect(brief(await refusalOf(rows, { models: { Event } }))).toEqual([
    'rules[0].rule unfitRule',
    'rules[1].rule unfitRule',
  ]);
});

test('nested classes that share a name must be listed', async () => {
  const [First, Second] = [1, 2].map(() => defineRules(class Person {}, { name: [Is(String)] }));
  const Pair = defineRules(class {}, { a: [Nested(() => First)], b: [Nested(() => Second)] });
  const refusal = await refusalOf([minName(2, { model: 'Person' })], { models: { Pair } });
  expect(refusal.errors[0].message).toContain('Several classes');
  const tenants = await tenantsWith([minName(2, { model: 'Second' })], { models: { Pair, First, Second } });
  expect(brief(parse(Pair, { a: { name: '' }, b: { name: '' } }, { rules: tenants.for() }))).toEqual([
    'b.name minLength',
  ]);
});

test('text from a document stays text', async () => {
  const text = '"\'`);throw 1;//${globalThis.reached=true}\u2028$& {constructor}';
  const row = { tenant: text.replace('\u2028', ''), model: 'SignUp', member: 'name', rule: 'startsWith' };
  const tenants = await tenantsWith([{ ...row, params: { prefix: text }, message: `${text}{prefix}` }]);
  expect(parse(SignUp, { name: 'Ada' }, { rules: tenants.for(row.tenant) }).errors[0].message).toBe(text + text);
  expect(globalThis.reached).toBeUndefined();
});

test('rows that pass their checks one by one never make a call throw, or take what the decorators refuse', async () => {
  const tenants = await tenantsWith([]);
  const members = [undefined, 'text', 'again', 'amount', 'big', 'flag', 'start', 'end', 'numbers', 'addresses'];
  const tried = stored.rules.flatMap(({ rule, params }) => members.map((member) => on(member, rule, params)));
  const passed = [];
  for (const row of tried) if ((await tenants.check(documentOf(row))).isValid) passed.push(row);
  expect(new Set(passed.map(({ rule }) => rule)).size).toBe(BUILT_IN.size);

  const rows = fc.uniqueArray(fc.constantFrom(...passed), { selector: (row) => row.member + row.rule, minLength: 8 });
  const part = fc.oneof(
    fc.constantFrom(...Object.values(checks).flat()),
    fc.dictionary(fc.constantFrom(...members.slice(1)), fc.jsonValue(), { maxKeys: 1 }),
  );
  await fc.assert(
    fc.asyncProperty(rows, fc.array(part, { minLength: 5 }), async (chosen, parts) => {
      const options = { rules: (await tenantsWith(chosen)).for() };
      expect(toJsonSchema(Everything, options).type).toBe('object');
      for (const input of [...parts, Object.assign({}, ...parts)]) {
        const [plain, strict] = [parse(Everything, input), parse(Everything, input, options)];
        expect(strict.isValid && !plain.isValid).toBe(false);
        if (strict.isValid) expect(validate(strict.value, options).isValid).toBe(true);
      }
    }),
    { seed: 7, numRuns: 60 },
  );
});
