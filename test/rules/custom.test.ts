import {
  AllOf,
  Anything,
  ArrayOf,
  Check,
  Convert,
  DefinitionError,
  Fix,
  Integer,
  Is,
  Max,
  Message,
  Must,
  Nested,
  NonEmpty,
  Optional,
  RequiredWhen,
  Result,
  Unique,
  When,
  WireName,
  defineRule,
  parse,
  parseAsync,
} from 'verdict-dto';
import { describe, expect, test, vi } from 'vitest';
import { accepts, codes, dto, mistake, mistakeIn, refuses, run, texts } from '../support.js';

describe('Must', () => {
  test('takes a value for which the predicate holds, once it has its type', () => {
    const even = AllOf(
      Must((n) => n % 2 === 0),
      Integer(),
    );
    accepts(even, 2);
    refuses(even, [1], 'must', 'Value is not valid.', {});
    refuses(even, ['2'], 'type');
  });

  test('reads an answer that is no boolean by its truth', () => {
    const rule = AllOf(
      Is(String),
      Must((text) => text.match(/a/)),
    );
    accepts(rule, 'a');
    refuses(rule, ['b'], 'must');
  });

  test.each([Message.error('No.'), [Message.error('No.')], Result.fail(Message.error('No.'))])(
    'messages for an answer are a mistake, not a pass (%#)',
    (answer) => {
      expect(mistake(() => parse(dto({ a: [Integer(), Must(() => answer)] }), { a: 1 }))).toMatch(
        /^Dto\.a: Must: .*Use Check/,
      );
    },
  );

  test('gets the parent, the path, the context and the signal', () => {
    const seen = vi.fn(() => true);
    const Line = dto({ tags: [WireName('t'), ArrayOf(Is(String), Must(seen))], count: [Integer()], bad: [Integer()] });
    const [context, { signal }] = [{ user: 7 }, new AbortController()];
    parse(ArrayOf(Nested(() => Line)), [{ t: ['a'], count: '2', bad: 'x' }], { coerce: true, context, signal });
    const [[value, given]] = seen.mock.calls;
    expect([value, given.path, given.parent.count, 'bad' in given.parent]).toEqual(['a', [0, 't', 0], 2, false]);
    expect(given.parent).toBeInstanceOf(Line);
    expect(given.context).toBe(context);
    expect(given.signal).toBe(signal);
  });

  test('has no parent outside a class', async () => {
    const rule = Must((_, { parent, path }) => parent === undefined && path.length === 0);
    expect([parse(rule, 1).isValid, (await parseAsync(rule, 1)).isValid]).toEqual([true, true]);
  });

  test('the parent is right again after a nested object', () => {
    const Inner = dto({ n: [Integer(), Must((_, { parent }) => parent instanceof Inner)] });
    const Outer = dto({ inner: [Nested(() => Inner), Must((_, { parent }) => parent instanceof Outer)] });
    expect(parse(Outer, { inner: { n: 1 } }).messages).toEqual([]);
  });
});

describe('Check', () => {
  const [error, warning] = [Message.conflict('No.'), Message.warning('Odd.', { path: ['x'] })];

  test.each([
    [undefined, []],
    [null, []],
    [[], []],
    [error, ['conflict']],
    [
      [warning, error],
      ['warning:custom@x', 'conflict'],
    ],
    [Result.ok('ignored', warning), ['warning:custom@x']],
  ])('reports what its function returns (%#)', (answer, expected) => {
    const result = run(
      AllOf(
        Integer(),
        Check(() => answer),
      ),
      1,
    );
    expect([codes(result), result.valueOr(1)]).toEqual([expected, 1]);
  });

  test.each([true, false, 'No.'])('%j for an answer is a mistake', (answer) => {
    expect(mistake(() => parse(dto({ a: [Integer(), Check(() => answer)] }), { a: 1 }))).toMatch(
      /^Dto\.a: Check: .*not a Message/,
    );
  });

  test('its options reword what it returns', () => {
    expect(
      codes(
        run(
          AllOf(
            Integer(),
            Check(() => error, { severity: 'info', code: 'seen' }),
          ),
          1,
        ),
      ),
    ).toEqual(['info:seen']);
    refuses(
      AllOf(
        Integer(),
        Check(() => [warning, error], { message: 'One.' }),
      ),
      [1],
      'check',
      'One.',
    );
  });

  test('on a class it reports at any path and severity, with plain if and else', () => {
    @Check((stay) => {
      if (stay.nights > 30) return Message.error('Too long.', { path: ['nights'] });
      else if (stay.nights > 14) return Message.warning('Long.', { path: ['nights'] });
    })
    class Stay {
      @Integer() nights;
    }
    const stays = [1, 15, 31].map((nights) => ({ nights }));
    expect(codes(parse(ArrayOf(Nested(() => Stay)), stays))).toEqual([
      'warning:custom@[1].nights',
      'custom@[2].nights',
    ]);
  });

  test('paths that name members come out as the client sent them', () => {
    const at = (...path) => Check(() => Message.info('Here.', { path }));
    const Line = dto({ unitPrice: [WireName('unit_price'), Integer()] });
    const Order = dto(
      {
        orderLines: [
          WireName('order_lines'),
          ArrayOf(
            Nested(() => Line),
            at('unitPrice'),
          ),
          at(0, 'unitPrice'),
        ],
      },
      [at('orderLines', 0, 'unitPrice'), at('other', 'unitPrice')],
    );
    expect(parse(Order, { order_lines: [{ unit_price: 1 }] }).messages.map(({ property }) => property)).toEqual([
      ...Array(3).fill('order_lines[0].unit_price'),
      'other.unitPrice',
    ]);
  });
});

describe('an exception in a callback', () => {
  const failure = new Error('password=1');
  const fail = () => {
    throw failure;
  };
  const rules = [
    Must(fail),
    Check(fail),
    When(fail, NonEmpty()),
    Unique(fail),
    defineRule({ code: 'own', test: fail })(),
  ];

  test.each(rules)('reaches the caller, or on request is an unexpected error without its text (%#)', (rule) => {
    const Form = dto({ tags: [ArrayOf(Integer()), rule], next: [Integer()] });
    expect(() => parse(Form, { tags: [1] })).toThrow(failure);
    expect(parse(Form, { tags: [1] }, { onRuleError: 'report' }).errors).toMatchObject([
      { kind: 'unexpected', code: 'unexpected', property: 'tags', message: 'Tags could not be checked.', params: {} },
      { code: 'required' },
    ]);
  });

  test('is an error even from a rule that only warns', () => {
    expect(parse(Must(fail, { severity: 'warning' }), 1, { onRuleError: 'report' }).isValid).toBe(false);
  });

  test('is never reported when it is a DefinitionError', () => {
    expect(() =>
      parse(
        Must(() => Result.fail()),
        1,
        { onRuleError: 'report' },
      ),
    ).toThrow(DefinitionError);
  });
});

test.each([
  ['Must', 'MustAsync', (late) => [Integer(), Must(late)]],
  ['Check', 'CheckAsync', (late) => [Integer(), Check(late)]],
  ['When', 'CheckAsync', (late) => [When(late, NonEmpty())]],
  ['Convert', 'ConvertAsync', (late) => [Convert(Anything(), late)]],
  ['Fix', 'ConvertAsync', (late) => [Fix(Max(0), late)]],
  ['Unique', 'CheckAsync', (late) => [Unique(late)]],
  ['RequiredWhen', 'CheckAsync', (late) => [Integer(), RequiredWhen(late)]],
])('a promise returned to %s is a mistake that names its place and %s', (name, twin, rules) => {
  const Form = dto({ a: rules(() => Promise.reject(new Error('late'))) });
  const a = name === 'RequiredWhen' ? undefined : ({ When: 'a', Unique: [1] }[name] ?? 1);
  const text = mistake(() => parse(Form, { a }, { onRuleError: 'report' }));
  expect(text).toMatch(new RegExp(`^Dto\\.a: ${name}: .*returned a promise.*${twin}`));
});

test.each([Must, Check])('a custom rule needs a function, and a type from elsewhere (%#)', (Custom) => {
  expect(mistakeIn(Integer(), Custom(true))).toMatch(/Give it a function/);
  expect(
    mistakeIn(
      Optional(),
      Custom(() => true),
    ),
  ).toMatch(/type cannot be known/);
});

describe('defineRule', () => {
  const DivisibleBy = defineRule({
    code: 'divisibleBy',
    type: Number,
    message: '{label} must be divisible by {divisor}.',
    test: (value, { params }) => value % params.divisor === 0,
  });
  const Even = defineRule({ code: 'EVEN', severity: 'warning', kind: 'conflict', test: (value) => value % 2 === 0 });

  test('makes a rule with a code, params, a text and a type', () => {
    accepts(DivisibleBy({ divisor: 3 }), 9);
    refuses(DivisibleBy({ divisor: 3 }), [10], 'divisibleBy', 'Value must be divisible by 3.', { divisor: 3 });
    refuses(DivisibleBy({ divisor: 3 }), ['9'], 'type');
  });

  test('takes options after its params, or alone, over those of the definition', () => {
    refuses(DivisibleBy({ divisor: 3 }, { code: 'thirds', message: 'By {divisor}.' }), [1], 'thirds', 'By 3.');
    expect(parse(Even(), 1).messages).toMatchObject([
      { code: 'EVEN', severity: 'warning', kind: 'conflict', message: 'Value is not valid.' },
    ]);
    const options = { severity: 'error', message: 'Odd.', code: 'odd', kind: 'validation', groups: [] };
    refuses(AllOf(Integer(), Even(options)), [1], 'odd', 'Odd.', {});
  });

  test('params that are named like options are params when options follow', () => {
    const InCurrency = defineRule({
      code: 'currency',
      type: String,
      test: (text, { params }) => text.endsWith(params.code),
    });
    refuses(InCurrency({ code: 'EUR' }, {}), ['1 USD'], 'currency', undefined, { code: 'EUR' });
  });

  test('works as a decorator', () => {
    class Box {
      @DivisibleBy({ divisor: 6 }) eggs;
    }
    expect(texts(parse(Box, { eggs: 7 }))).toEqual(['Eggs must be divisible by 6.']);
  });

  test('can be async', async () => {
    const Free = defineRule({ code: 'free', type: String, testAsync: async (name, { context }) => name !== context });
    expect(codes(await parseAsync(ArrayOf(Free()), ['a', 'b'], { context: 'b' }))).toEqual(['free@[1]']);
  });

  test('mistakes', () => {
    for (const definition of [{ code: 'x' }, { code: '', test: Boolean }, { code: 1, test: Boolean }]) {
      expect(mistake(() => defineRule(definition))).toMatch(/needs a code, and a test/);
    }
    expect(mistake(() => defineRule({ code: 'x', type: URL, test: Boolean }))).toMatch(/^x: Use a type of/);
    for (const params of [3, null]) expect(mistakeIn(DivisibleBy(params))).toMatch(/params in an object/);
  });
});

test('the paths of a Check on a list that is no member come out as the client sent them', () => {
  const Line = dto({ unitPrice: [WireName('unit_price'), Integer()] });
  const rule = AllOf(
    ArrayOf(Nested(() => Line)),
    Check(() => Message.info('Here.', { path: [0, 'unitPrice'] })),
  );
  expect(codes(parse(rule, [{ unit_price: 1 }]))).toEqual(['info:custom@[0].unit_price']);
});
