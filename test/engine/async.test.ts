import { setImmediate as tick } from 'node:timers/promises';
import {
  AllOf,
  AnyOf,
  ArrayOf,
  Check,
  CheckAsync,
  Convert,
  DefinitionError,
  Email,
  Fix,
  InOrder,
  Integer,
  Is,
  MaxItems,
  Message,
  MustAsync,
  Nested,
  Not,
  Optional,
  Positive,
  SomeItem,
  When,
  defineRules,
  parse,
  parseAsync,
  validate,
  validateAsync,
} from 'verdict-dto';
import { describe, expect, test, vi } from 'vitest';
import { codes, dto, instance, mistake, mistakeIn, texts } from '../support.js';

const never = (options?) => MustAsync(async () => false, options);

/** An async check that the test answers when it chooses. */
function manual() {
  const calls = [];
  const rule = MustAsync((value) => new Promise((resolve, reject) => calls.push({ value, resolve, reject })));
  return { rule, calls };
}

describe('a check against a repository', () => {
  class SignUp {
    @MustAsync((email, { context }) => context.isFree(email), { kind: 'conflict', code: 'taken' }) @Email() email;
    @Positive() age;
  }
  const users = () => ({ isFree: vi.fn(async (email) => email !== 'ann@example.com') });

  test('gives a conflict, also beside the errors of other members', async () => {
    const { errors } = await parseAsync(SignUp, { email: 'ann@example.com', age: 0 }, { context: users() });
    expect(errors).toMatchObject([{ kind: 'conflict', code: 'taken', property: 'email' }, { code: 'positive' }]);
  });

  test('lets a free address through, and steps chain on the call', async () => {
    const result = await parseAsync(SignUp, { email: 'bo@example.com', age: 1 }, { context: users() }).map(
      ({ email }) => email,
    );
    expect(result.value).toBe('bo@example.com');
  });

  test.each([1, 'nope', undefined])('is not asked about %j, which a sync rule refused', async (email) => {
    const context = users();
    expect((await parseAsync(SignUp, { email, age: 1 }, { context })).errors).toHaveLength(1);
    expect(context.isFree).not.toHaveBeenCalled();
  });

  test('runs in validateAsync', async () => {
    const signUp = instance(SignUp, { email: 'ann@example.com', age: 1 });
    expect(codes(await validateAsync(signUp, { context: users() }))).toEqual(['taken@email']);
    expect(
      codes(
        await validateAsync(instance(SignUp, { email: 'bo@example.com', age: '1' }), {
          context: users(),
          coerce: true,
        }),
      ),
    ).toEqual(['type@age']);
  });

  test('is never skipped by a sync call, however deep it lies', () => {
    const Team = dto({ members: [Optional(), ArrayOf(Nested(() => SignUp))] });
    const fix = 'SignUp.email has async rules. Use parseAsync or validateAsync.';
    expect([mistake(() => parse(Team, {})), mistake(() => validate(new Team()))]).toEqual([fix, fix]);
  });
});

test('a sync call refuses the async rule that a subclass brings', () => {
  const Base = dto({ a: [Integer()] });
  const Sub = defineRules(class extends Base {}, { a: [never()] });
  expect(mistake(() => validate(instance(dto({ b: [Nested(() => Base)] }), { b: instance(Sub, { a: 1 }) })))).toMatch(
    /async rules/,
  );
});

test('a sync call may leave out an async rule by its group', () => {
  expect(parse(AllOf(Integer(), never({ groups: ['server'] })), 1).value).toBe(1);
});

test('a mistake rejects an async call, and does not throw', async () => {
  await expect(parseAsync(Email, '')).rejects.toThrow(DefinitionError);
  await expect(validateAsync({})).rejects.toThrow(DefinitionError);
  await expect(parseAsync(Email(), '', { concurrency: 0 })).rejects.toThrow(/concurrency/);
  for (const Rule of [MustAsync, CheckAsync]) expect(mistakeIn(Rule(1))).toMatch(/Give it a function/);
});

test('a warning does not hold an async rule back', async () => {
  expect(codes(await parseAsync(AllOf(Positive({ severity: 'warning' }), never()), 0))).toEqual([
    'warning:positive',
    'mustAsync',
  ]);
});

test('the items of a list that is itself refused are not asked about', async () => {
  const rule = AllOf(MaxItems(2), ArrayOf(Positive(), never()));
  expect(codes(await parseAsync(rule, [1, 1, 1]))).toEqual(['maxItems']);
  expect(codes(await parseAsync(rule, [0, 1]))).toEqual(['positive@[0]', 'mustAsync@[1]']);
});

test("a rule on a class runs only when the object's sync rules passed, and after its members' async rules", async () => {
  const order = [];
  const note = (name) => CheckAsync(async () => (await tick(), order.push(name), Message.info(name)));
  const Line = dto({ n: [Positive(), note('first'), note('second')], m: [Optional(), Positive()] }, [
    CheckAsync(() => void order.push('class')),
  ]);
  expect(texts(await parseAsync(Line, { n: 1 }))).toEqual(['first', 'second']);
  await parseAsync(Line, { n: 1, m: 0 });
  expect(order).toEqual(['first', 'second', 'class', 'first', 'second']);
});

test("an error of the class does not hold back its members' rules; a used member without its type does", async () => {
  const Form = dto({ a: [Integer(), never({ uses: ['b'] })], b: [Integer()] }, [Check(() => Message.error('No.'))]);
  expect(codes(await parseAsync(Form, { a: 1, b: 1 }))).toEqual(['mustAsync@a', 'custom']);
  expect(codes(await parseAsync(Form, { a: 1 }))).toEqual(['required@b']);
});

test.each([
  [undefined, 16],
  [1, 1],
  [3, 3],
])('with concurrency %s, %i run at a time, and messages keep their order', async (concurrency, limit) => {
  const { rule, calls } = manual();
  const input = Array.from({ length: 20 }, (_, index) => index);
  const pending = parseAsync(ArrayOf(Integer(), rule), input, { concurrency });
  for (let left = 20; left; left--) {
    await tick();
    expect(calls).toHaveLength(Math.min(limit, left));
    calls.pop().resolve(false);
  }
  expect(codes(await pending)).toEqual(input.map((index) => `mustAsync@[${index}]`));
});

test('stopAtFirstError holds for async rules', async () => {
  const Form = dto({ a: [Integer(), never(), never()], b: [Integer(), never()] });
  const found = async (stopAtFirstError, b = 1) => codes(await parseAsync(Form, { a: 1, b }, { stopAtFirstError }));
  expect(await found(false)).toEqual(['mustAsync@a', 'mustAsync@a', 'mustAsync@b']);
  expect(await found('member')).toEqual(['mustAsync@a', 'mustAsync@b']);
  expect(await found(true)).toEqual(['mustAsync@a']);
  expect(await found(true, 'x')).toEqual(['type@b']);
});

test('after the first error no further rule is started', async () => {
  const asked = vi.fn(async (n) => n < 2);
  await parseAsync(ArrayOf(Integer(), MustAsync(asked)), [1, 2, 3], { stopAtFirstError: true, concurrency: 1 });
  expect(asked).toHaveBeenCalledTimes(2);
});

test('maxMessages counts sync and async messages together, and drops no verdict', async () => {
  const rule = ArrayOf(
    Positive({ severity: 'warning' }),
    MustAsync(async (n) => n < 1),
  );
  const found = async (input) => codes(await parseAsync(rule, input, { maxMessages: 1 }));
  expect(await found([0])).toEqual(['warning:positive@[0]']);
  expect(await found([0, 0])).toEqual(['warning:positive@[0]', 'warning:tooManyMessages']);
  expect(await found([0, 0, 1])).toEqual(['warning:positive@[0]', 'tooManyMessages']);
  expect(await found([0, 'x'])).toEqual(['warning:positive@[0]', 'tooManyMessages']);
});

describe('inside combinators', () => {
  const Slow = dto({ a: [Integer(), never()] });

  test.each([
    ['AnyOf', (rule) => AnyOf(rule)],
    ['Not', (rule) => Not(rule)],
    ['Fix', (rule) => Fix(rule, Object)],
    [
      'InOrder',
      (rule) =>
        InOrder(
          rule,
          Check(() => {}),
        ),
    ],
    ['SomeItem', (rule) => SomeItem(rule)],
    ['Convert', (rule) => Convert(rule, String)],
  ])('an async rule where %s needs a verdict is a mistake that points to CheckAsync', async (name, wrap) => {
    for (const rule of [AllOf(Is(String), never()), Nested(() => Slow)]) {
      await expect(parseAsync(dto({ value: [wrap(rule)] }), null)).rejects.toThrow(
        new RegExp(`^Dto.value: ${name}: .*CheckAsync`),
      );
    }
  });

  test('it may be the last step of InOrder, or stand in When', async () => {
    expect(codes(await parseAsync(InOrder(Positive(), never()), 1))).toEqual(['mustAsync']);
    expect(
      codes(
        await parseAsync(
          ArrayOf(
            Integer(),
            When((n) => n > 1, never()),
          ),
          [1, 2],
        ),
      ),
    ).toEqual(['mustAsync@[1]']);
  });

  test('the options of the combinators around it apply', async () => {
    const rule = AllOf(AllOf(Integer(), never(), { code: 'inner' }), { severity: 'warning' });
    expect(codes(await parseAsync(rule, 1))).toEqual(['warning:inner']);
  });

  test('a message replaces the failures of several with one', async () => {
    const rule = AllOf(ArrayOf(Integer(), never()), { message: 'No.' });
    expect(
      codes(
        await parseAsync(ArrayOf(rule), [
          [1, 2],
          ['x', 3],
        ]),
      ),
    ).toEqual(['allOf@[0]', 'allOf@[1]']);
  });
});

test('past maxAsyncChecks none is run, and the sync messages stay', async () => {
  const asked = vi.fn(async () => true);
  const rule = ArrayOf(Positive({ severity: 'warning' }), MustAsync(asked));
  expect(codes(await parseAsync(rule, [0, 1, 2], { maxAsyncChecks: 2 }))).toEqual([
    'warning:positive@[0]',
    'tooManyChecks',
  ]);
  expect(asked).not.toHaveBeenCalled();
  expect((await parseAsync(rule, [1, 2], { maxAsyncChecks: 2 })).isValid).toBe(true);
});

test.each(['member', true])(
  'with stopAtFirstError %s, an async rule that passes or warns stops nothing',
  async (stopAtFirstError) => {
    const rule = AllOf(
      Integer(),
      MustAsync(async () => true),
      never({ severity: 'warning' }),
      never(),
    );
    expect(codes(await parseAsync(rule, 1, { stopAtFirstError }))).toEqual(['warning:mustAsync', 'mustAsync']);
  },
);

test("with stopAtFirstError 'member', the async error of a member does not stop its class", async () => {
  const Form = dto({ a: [Integer(), never()] }, [never()]);
  expect(codes(await parseAsync(Form, { a: 1 }, { stopAtFirstError: 'member' }))).toEqual(['mustAsync@a', 'mustAsync']);
});

test('a queued rule takes up no room among the messages', async () => {
  const rule = AllOf(
    ArrayOf(
      Integer(),
      MustAsync(async () => true),
    ),
    { code: 'own' },
  );
  expect((await parseAsync(rule, [1, 2, 3], { maxMessages: 1 })).messages).toEqual([]);
});

test('an async rule in the middle of InOrder is a mistake too', async () => {
  await expect(parseAsync(InOrder(Integer(), never(), Positive()), 1)).rejects.toThrow(/CheckAsync/);
});

test("a combinator's one message does not hide an error behind a warning that came first", async () => {
  const rule = AllOf(Integer(), never({ severity: 'warning' }), never(), { message: 'No.' });
  expect(codes(await parseAsync(rule, 1))).toEqual(['warning:allOf', 'allOf']);
});
