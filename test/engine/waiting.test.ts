import {
  Compare,
  Convert,
  ConvertAsync,
  defineRules,
  Fix,
  Integer,
  Is,
  IsoDate,
  Length,
  Max,
  Must,
  MustAsync,
  Nested,
  Optional,
  parse,
  parseAsync,
  RequiredWhen,
  SameAs,
  Trim,
  When,
} from 'verdict-dto';
import { describe, expect, test } from 'vitest';
import { codes, dto, mistake } from '../support.js';

const later = (work) => (value, context) => new Promise((resolve) => setTimeout(() => resolve(work(value, context))));

/** The class with its members in this order, and in the opposite one. */
const inBothOrders = (members) => [dto(members), dto(Object.fromEntries(Object.entries(members).reverse()))];

describe('a condition that cleans, beside a converted sibling', () => {
  const isDutch = (_, { parent }) => parent.land === 'NL';
  const upper = (text, _) => text.toUpperCase();

  test.each([
    ['Convert, with uses', Convert(Is(String), upper), [{ uses: ['land'] }]],
    ['ConvertAsync, with uses', ConvertAsync(Is(String), later(upper)), [{ uses: ['land'] }]],
    ['ConvertAsync, without uses', ConvertAsync(Is(String), later(upper)), []],
  ])('sees its output: %s', async (_, land, options) => {
    for (const Dto of inBothOrders({ zip: [When(isDutch, Trim(), Length(6), ...options)], land: [land] })) {
      expect(codes(await parseAsync(Dto, { zip: '1', land: 'nl' }))).toEqual(['length@zip']);
      expect((await parseAsync(Dto, { zip: ' 1234AB ', land: 'nl' })).value).toEqual({ zip: '1234AB', land: 'NL' });
      expect((await parseAsync(Dto, { zip: ' 1', land: 'be' })).value).toEqual({ zip: ' 1', land: 'BE' });
    }
  });

  test('the checks below it, and those of a third member, see the cleaned value', async () => {
    const members = {
      again: [SameAs('zip')],
      zip: [When(isDutch, Trim()), Must((zip, _) => zip.length === 6), MustAsync(async (zip) => zip.length === 6)],
      land: [ConvertAsync(Is(String), later(upper))],
    };
    for (const Dto of inBothOrders(members)) {
      expect(codes(await parseAsync(Dto, { again: '1234AB', zip: ' 1234AB ', land: 'nl' }))).toEqual([]);
    }
  });
});

test('Compare above a repair waits for a converted sibling', async () => {
  for (const conversion of [Convert(Is(String), (text, _) => +text), ConvertAsync(Is(String), async (text) => +text)]) {
    const n = [Compare('<=', 'cap'), Fix(Max(100), () => 100)];
    for (const Dto of inBothOrders({ n, cap: [conversion] })) {
      expect(codes(await parseAsync(Dto, { n: 99, cap: '5' }))).toEqual(['compare@n']);
      expect(codes(await parseAsync(Dto, { n: 4, cap: '5' }))).toEqual([]);
    }
  }
});

test('two converted members that are compared with each other are no cycle', () => {
  const number = () => [Convert(Is(String), (text, _) => +text), Is(Number)];
  const members = { low: [...number(), Compare('<', 'high')], high: [...number(), Compare('>', 'low')] };
  for (const Dto of inBothOrders(members)) {
    expect(codes(parse(Dto, { low: '10', high: '9' })).sort()).toEqual(['compare@high', 'compare@low']);
    expect(codes(parse(Dto, { low: '9', high: '10' }))).toEqual([]);
  }
});

describe('a conversion with uses', () => {
  const plus =
    (key) =>
    (number, { parent }) =>
      number + parent[key];

  test.each([
    ['sync after sync', Convert, Convert],
    ['sync after async', Convert, ConvertAsync],
    ['async after sync', ConvertAsync, Convert],
    ['async after async', ConvertAsync, ConvertAsync],
  ])('waits for the siblings that it names: %s', async (_, Last, First) => {
    const timed = (Rule, work) => (Rule === Convert ? work : later(work));
    const members = {
      c: [Last(Integer(), timed(Last, plus('b')), { uses: ['b'] })],
      b: [Last(Integer(), timed(Last, plus('a')), { uses: ['a'] })],
      a: [
        First(
          Is(String),
          timed(First, (text, _) => +text),
        ),
      ],
    };
    for (const Dto of inBothOrders(members)) {
      expect((await parseAsync(Dto, { a: '1', b: 10, c: 100 })).value).toEqual({ a: 1, b: 11, c: 111 });
      expect(codes(await parseAsync(Dto, { a: 1, b: 10, c: 100 }))).toEqual(['type@a']);
      const Outer = dto({ inner: [Nested(() => Dto), Must(({ c }) => c === 111)] });
      expect(codes(await parseAsync(Outer, { inner: { a: '1', b: 10, c: 100 } }))).toEqual([]);
    }
  });

  test('does not run after a conversion that failed', async () => {
    const calls = [];
    const a = [ConvertAsync(Integer(), () => Promise.reject(new Error('No.')))];
    const Dto = dto({ b: [ConvertAsync(Integer(), async (b) => calls.push(b), { uses: ['a'] })], a });
    expect([codes(await parseAsync(Dto, { a: 1, b: 2 })), calls]).toEqual([['convert@a'], []]);
  });

  test('where two wait for each other, the one that is declared first runs first', () => {
    const see = (key) => Convert(Integer(), (_, { parent }) => `saw ${parent[key]}`, { uses: [key] });
    const Dto = dto({ waits: [see('b')], a: [see('b')], b: [see('a')] });
    expect(parse(Dto, { waits: 0, a: 1, b: 2 }).value).toEqual({
      a: 'saw undefined',
      b: 'saw saw undefined',
      waits: 'saw saw saw undefined',
    });
  });

  test('a member that a waiting conversion leaves absent is still required when it must be', async () => {
    const b = [RequiredWhen(() => true), Convert(Integer(), () => undefined, { uses: ['a'] })];
    const Dto = dto({ a: [ConvertAsync(Integer(), async (a) => a)], b });
    expect(codes(await parseAsync(Dto, { a: 1, b: 2 }))).toEqual(['required@b']);
  });

  test('must name a member', () => {
    const Dto = dto({ a: [Convert(Integer(), String, { uses: ['typo'] })] });
    expect(mistake(() => parse(Dto, {}))).toMatch(/no member "typo"/);
  });
});

describe.each([
  ['Convert', Convert],
  ['ConvertAsync', ConvertAsync],
])('the exception of a %s', (_, Rule) => {
  const down = new Error('The database is down.');
  const failing = (options?) =>
    dto({
      a: [
        Rule(
          Integer(),
          () => {
            throw down;
          },
          options,
        ),
      ],
    });

  test('is a convert error by default', async () => {
    expect((await parseAsync(failing(), { a: 1 })).errors).toMatchObject([{ code: 'convert', kind: 'validation' }]);
  });

  test("with catch: false is a rule's", async () => {
    await expect(parseAsync(failing({ catch: false }), { a: 1 })).rejects.toBe(down);
    const { errors } = await parseAsync(failing({ catch: false }), { a: 1 }, { onRuleError: 'report' });
    expect(errors).toMatchObject([{ code: 'unexpected', kind: 'unexpected', path: ['a'] }]);
  });
});

describe('a default that is not there on first use', () => {
  const config: { take?: number } = {};
  class Optionally {
    @Optional() @Max(100) take = config.take;
  }
  class Always {
    @Max(100) take = config.take;
  }
  class Compared {
    @Optional() @Compare('<=', 'cap') take = config.take;
    @Integer() cap = 100;
  }

  test.each([
    [Optionally, [], 'max@take'],
    [Always, ['required@take'], 'max@take'],
    [Compared, [], 'compare@take'],
  ])('is judged when it comes: %o', (Dto, whileAbsent, code) => {
    config.take = undefined;
    expect(codes(parse(Dto, {}))).toEqual(whileAbsent);
    config.take = 5000;
    expect(codes(parse(Dto, {}))).toEqual([code]);
    config.take = 50;
    expect(parse(Dto, {}).value.take).toBe(50);
    expect(parse(Dto, { take: '' }, { coerce: true }).value.take).toBe(50);
    config.take = undefined;
    expect(Object.keys(parse(Dto, {}).valueOr({}))).not.toContain('take');
  });
});

describe('a sibling that fails its own rules', () => {
  test('is alone to blame where it cannot be read as what is compared', () => {
    for (const Dto of inBothOrders({ opens: [IsoDate()], closes: [IsoDate(), Compare('>', 'opens')] })) {
      expect(codes(parse(Dto, { opens: 'soon', closes: '2032-01-01' }))).toEqual(['isoDate@opens']);
    }
  });

  test('text that is no date still fails the comparison where nothing else refuses it', () => {
    const Dto = dto({ opens: [Is(String)], closes: [IsoDate(), Compare('>', 'opens')] });
    expect(codes(parse(Dto, { opens: 'soon', closes: '2032-01-01' }))).toEqual(['compare@closes']);
  });

  test('is still compared where it can be', () => {
    const Dto = dto({ pin: [Length(4)], again: [SameAs('pin')] });
    expect(codes(parse(Dto, { pin: '1', again: '2' }))).toEqual(['length@pin', 'sameAs@again']);
  });
});

test('a late conversion that gives nothing leaves the default, which is judged, and never an earlier output', () => {
  const rules = [Convert(Is(String), String), Optional(), Convert(Is(String), (_, __) => undefined), Max(100)];
  const withDefault = (initial) =>
    defineRules(
      class {
        take = initial;
      },
      { take: rules },
    );
  expect(codes(parse(withDefault(500), { take: 'all' }))).toEqual(['max@take']);
  expect(parse(withDefault(5), { take: 'all' }).value).toEqual({ take: 5 });
  expect(Object.keys(parse(withDefault(undefined), { take: 'all' }).value)).toEqual([]);
});

test('a change that waits for an async conversion stops its member, and is no async check', async () => {
  const zip = [When((_, __) => true, Trim(), Length(6)), Length(4)];
  const Dto = dto({ zip, land: [ConvertAsync(Is(String), async (land) => land)] });
  const options = { stopAtFirstError: 'member', maxAsyncChecks: 2 };
  expect(codes(await parseAsync(Dto, { zip: 'a', land: 'nl' }, options))).toEqual(['length@zip']);
});
