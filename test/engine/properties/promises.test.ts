import { inspect } from 'node:util';
import fc from 'fast-check';
import { Message, Result, parse, parseAsync, validate } from 'verdict-dto';
import { expect, test } from 'vitest';
import { build, cases, settings } from './models.js';

const picture = (value) => inspect(value, { depth: null, showHidden: true, maxArrayLength: null });

/** Runs `check` on every input of every generated case. */
const forAll = (check) =>
  fc.assert(
    fc.asyncProperty(cases, async ({ model, options, inputs }) => {
      const Class = build(model);
      for (const input of inputs) await check(Class, input, options);
    }),
    settings,
  );

test('parse gives a Result, leaves its input unchanged, and a valid output passes validate', async () => {
  const verdicts = [];
  await forAll((Class, input, options) => {
    const before = picture(input);
    const result = parse(Class, input, options);
    expect(picture(input)).toBe(before);
    expect(result.isValid).toBe(result.errors.length === 0);
    // A fault in a rule would hide as input that could not be read.
    expect(result.messages.map(({ message }) => message)).not.toContain('The data could not be read.');
    expect(JSON.parse(JSON.stringify(result.messages))).toEqual(result.messages);
    verdicts.push(result.isValid);
    if (!result.isValid) return;
    expect(result.value).toBeInstanceOf(Class);
    expect(validate(result.value, options).errors).toEqual([]);
  });
  const share = verdicts.filter(Boolean).length / verdicts.length;
  expect(share).toBeGreaterThan(0.15);
  expect(share).toBeLessThan(0.85);
}, 0);

test(
  'stopping early or keeping few messages never changes a verdict or a value',
  () =>
    forAll((Class, input, { stopAtFirstError, maxMessages, ...options }) => {
      const verdict = (more) =>
        parse(Class, input, { ...options, ...more }).match({ valid: (value) => ({ value }), invalid: () => 'invalid' });
      const full = verdict({});
      expect(verdict({ stopAtFirstError: stopAtFirstError || 'member' })).toEqual(full);
      expect(verdict({ maxMessages: maxMessages === 1 ? 1 : 0 })).toEqual(full);
    }),
  0,
);

test(
  'without async rules, parseAsync gives what parse gives',
  () =>
    forAll(async (Class, input, options) => {
      expect(await parseAsync(Class, input, options)).toEqual(parse(Class, input, options));
    }),
  0,
);

test('values that only a program can make give a Result too, in any place', () => {
  const refuse = () => {
    throw new Error('Unreadable.');
  };
  const loop = { kind: 'x' };
  Object.assign(loop, { a: loop, b: [loop], next: loop });
  const { proxy: revoked, revoke } = Proxy.revocable([], {});
  revoke();
  const odd = [
    loop,
    revoked,
    new Proxy({}, { get: refuse, ownKeys: refuse }),
    Object.defineProperty({}, 'a', { get: refuse, enumerable: true }),
    Object.create(Date.prototype),
    Object.create(Set.prototype),
    Object.create(Map.prototype),
    { constructor: null, toString: 1, toJSON: refuse },
    Symbol('s'),
    refuse,
    Object,
    Object.prototype,
    Promise.resolve(),
    new Error('e'),
    Message.error('m'),
    Result.ok(),
    new WeakMap(),
  ];
  fc.assert(
    fc.property(cases, fc.nat(odd.length - 1), ({ model, options, inputs: [input] }, index) => {
      const Class = build(model);
      const value = odd[index];
      const places = [
        value,
        ...['a', 'b', 'c', 'next'].flatMap((key) =>
          [value, [value, value], { k: value }].map((part) => ({ ...input, [key]: part })),
        ),
      ];
      for (const place of places) {
        const result = parse(Class, place, options);
        expect(result.isValid).toBe(result.errors.length === 0);
      }
    }),
    settings,
  );
}, 0);
