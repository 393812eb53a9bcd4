import fc from 'fast-check';
import {
  AnyOf,
  ArrayOf,
  Check,
  CheckAsync,
  ConvertAsync,
  Email,
  Is,
  Message,
  MinLength,
  Must,
  MustAsync,
  Nested,
  parse,
  parseAsync,
  RecordOf,
  Result,
  SameAs,
} from 'verdict-dto';
import de from 'verdict-dto/locales/de';
import nl from 'verdict-dto/locales/nl';
import { expect, test } from 'vitest';
import { brief, dto } from './support.js';

const echo = async (value, { context, parent, path }) => {
  await context.pause();
  return Message.info(JSON.stringify([value, context.caller, parent.name, path]));
};
const Line = dto({
  name: [MinLength(2), CheckAsync(echo)],
  stock: [Is(Number), MustAsync(async (stock, { context }) => (await context.pause(), stock > context.caller))],
});
const Order = dto({
  name: [MinLength(2), CheckAsync(echo)],
  again: [Is(String), SameAs('name')],
  lines: [ArrayOf(Nested(() => Line))],
  owner: [ConvertAsync(Is(String), async (name, { context }) => (await context.pause(), `${name}/${context.caller}`))],
});

const call = fc.record({
  input: fc.record({
    name: fc.constantFrom('a', 'ada', 'bob'),
    again: fc.constantFrom('ada', 'bob'),
    lines: fc.array(fc.record({ name: fc.constantFrom('t', 'tea'), stock: fc.nat(12) }), { maxLength: 3 }),
    owner: fc.constantFrom('eve', 1),
  }),
  options: fc.record({
    locale: fc.constantFrom(undefined, nl, de),
    maxMessages: fc.constantFrom(3, 1000),
    concurrency: fc.constantFrom(1, 16),
  }),
});

test('calls that overlap in any order give what each gives alone', async () => {
  const property = fc.asyncProperty(
    fc.array(call, { minLength: 2, maxLength: 6 }),
    fc.scheduler(),
    async (calls, scheduler) => {
      const start =
        (pause) =>
        ({ input, options }, caller) =>
          parseAsync(Order, input, { ...options, context: { caller, pause } });
      const alone = [];
      for (const [caller, each] of calls.entries()) alone.push(await start(() => {})(each, caller));
      const together = Promise.all(calls.map(start(() => scheduler.schedule(Promise.resolve()))));
      expect(JSON.stringify(await scheduler.waitFor(together))).toBe(JSON.stringify(alone));
    },
  );
  await fc.assert(property, { seed: 10, numRuns: 60 });
});

test('one call that is aborted or throws leaves the others alone', async () => {
  const rule = MustAsync((_value, { context }) => context());
  const controller = new AbortController();
  const calls = [
    parseAsync(rule, 1, { context: () => new Promise(() => {}), signal: controller.signal }),
    parseAsync(rule, 1, { context: () => Promise.reject(new Error('Down.')) }),
    parseAsync(rule, 1, { context: () => new Promise((resolve) => setTimeout(resolve, 0, true)) }).then(brief),
  ];
  controller.abort();
  expect(await Promise.allSettled(calls)).toMatchObject([
    { reason: { name: 'AbortError' } },
    { reason: { message: 'Down.' } },
    { value: [] },
  ]);
});

test('a rule may parse with its own class, and neither call sees the other', () => {
  const seen = [];
  const reenter = (text, { context }) => {
    if (context === 'outer')
      seen.push(parse(Note, JSON.parse(text), { context: 'inner', locale: nl, stopAtFirstError: true }));
    return false;
  };
  const Note = dto({
    before: [Email()],
    notes: [ArrayOf(Is(String), Must(reenter))],
    after: [AnyOf(Email(), MinLength(9))],
  });
  const inner = JSON.stringify({ before: 'a@example.com', notes: [], after: '' });
  const outer = parse(Note, { before: '', notes: [inner, '{}'], after: '' }, { context: 'outer' });

  expect(brief(outer)).toEqual([
    ['email', 'before'],
    ['must', 'notes', 0],
    ['must', 'notes', 1],
    ['anyOf', 'after'],
  ]);
  expect(outer.errors.filter(({ message }) => !/ (must|is) /.test(message))).toEqual([]);
  expect(seen.map(brief)).toEqual([[['anyOf', 'after']], [['required', 'before']]]);
  expect(seen[1].errors[0].message).toContain('verplicht');
});

test("the Result of a rule's own parse goes under that rule's path", async () => {
  const Inner = dto({ to: [Email()] });
  const Outer = dto({
    now: [Is(String), Check((text) => parse(Inner, JSON.parse(text)))],
    later: [Is(String), CheckAsync((text) => parseAsync(Inner, JSON.parse(text)))],
  });
  expect(brief(await parseAsync(Outer, { now: '{}', later: '{}' }))).toEqual([
    ['required', 'now', 'to'],
    ['required', 'later', 'to'],
  ]);
});

test('a message function and a getter may parse too', () => {
  const rule = MinLength(3, {
    message: ({ locale }) => (locale === 'nl' ? 'Kort.' : parse(rule, '', { locale: nl }).errors[0].message + '!'),
  });
  const Dto = dto({ a: [rule], b: [rule] });
  const input = {
    a: '',
    get b() {
      return parse(Dto, { a: 1, b: 1 }).valueOr('');
    },
  };
  expect(parse(Dto, input).errors.map(({ property, message }) => [property, message])).toEqual([
    ['a', 'Kort.!'],
    ['b', 'Kort.!'],
  ]);
});

test('async rules stop being asked once no more errors fit', async () => {
  let asked = 0;
  const rule = ArrayOf(
    Is(Number),
    MustAsync(async (_) => ++asked < 0),
  );
  const result = await parseAsync(rule, Array(5000).fill(0), { maxMessages: 10, concurrency: 4 });
  expect(brief(result)).toEqual([
    ...Array.from({ length: 10 }, (_, index) => ['mustAsync', index]),
    ['tooManyMessages'],
  ]);
  expect(asked).toBeLessThan(20);
});

test('past maxAsyncChecks none is asked, and no severity makes that valid', async () => {
  let asked = 0;
  const rule = ArrayOf(
    Is(Number),
    MustAsync(async (_) => ++asked > 0, { severity: 'warning' }),
  );
  const tooMany = await parseAsync(rule, [1, 2, 3], { maxAsyncChecks: 2 });
  expect([tooMany.isValid, brief(tooMany), asked]).toEqual([false, [['tooManyChecks']], 0]);
  expect([await parseAsync(rule, [1, 2], { maxAsyncChecks: 2 }), asked]).toEqual([Result.ok([1, 2]), 2]);
});

test('under a key that is too long for a path, an async rule still waits for the sync ones', async () => {
  let asked = 0;
  const rule = RecordOf(
    Email(),
    MustAsync(async (_) => ++asked > 0),
  );
  expect([brief(await parseAsync(rule, { ['k'.repeat(5000)]: 'nope' })), asked]).toEqual([[['email']], 0]);
});
