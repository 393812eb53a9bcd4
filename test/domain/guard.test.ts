import { DefinitionError, Message, Result, ValidationError } from 'verdict-dto';
import { must } from 'verdict-dto/domain';
import { statusOf } from 'verdict-dto/http';
import { matchers } from 'verdict-dto/testing';
import { expect, test, vi } from 'vitest';

expect.extend(matchers);

const isEven = (value: number) => value % 2 === 0;

test('a guard is a Result like any other', () => {
  const odd = Message.conflict('Odd.');
  expect(must(2).exist().be(isEven, odd)).toStrictEqual(Result.ok(2));
  expect(must(1).be(isEven, odd)).toStrictEqual(Result.fail(odd));
  expect(JSON.stringify(must(2))).toBe(JSON.stringify(Result.ok(2)));
  expect(Result.all({ a: must(1), b: Result.ok(2).act((value) => must(value).exist()) })).toBeValid({ a: 1, b: 2 });
  expect(() => must(null).exist().value).toThrow(ValidationError);
  expect(Object.isFrozen(must(1))).toBe(true);
});

test.each([null, undefined])('%s does not exist, which is a 404', (value) => {
  expect(statusOf(must(value).exist())).toBe(404);
  expect(must(value).exist('No order.')).toHaveMessages([{ kind: 'notFound', message: 'No order.' }]);
  expect(statusOf(must(value).exist(Message.unauthorized('Sign in.')))).toBe(401);
});

test.each([0, '', false, NaN])('%j exists', (value) => {
  expect(must(value).exist()).toBeValid(value);
});

test('notBe fails where be passes', () => {
  expect(must(1).notBe(isEven, 'Even.')).toBeValid(1);
  expect(must(2).notBe(isEven, (value) => `${value} is even.`)).toHaveMessages([
    { kind: 'validation', message: '2 is even.' },
  ]);
});

test('nothing is asked after the first error, and a reason only on failure', () => {
  const never = vi.fn();
  const result = must(2)
    .exist(never)
    .be(isEven, never)
    .notBe(isEven, 'First.')
    .be(never, never)
    .notBe(never, never)
    .exist(never);
  expect(result).toHaveMessages([{ message: 'First.' }]);
  expect(never).not.toHaveBeenCalled();
});

test('a warning is kept, and the steps go on', () => {
  const warned = must(1).be(isEven, Message.warning('Odd.'));
  expect(warned.notBe((value) => value === 1, 'One.').messages).toMatchObject([
    { message: 'Odd.' },
    { message: 'One.' },
  ]);
  expect(warned).toBeValid(1);
});

test.each([
  [() => must(Promise.resolve(null)), /Await it/],
  [() => must(Result.fail(Message.error('No.'))), /result\.act/],
  [() => must(1).be(async () => false, 'No.'), /actAsync/],
  [() => must(1).notBe(() => {}, 'No.'), /true or false/],
  [() => must(2).be(isEven), /a Message, a text/],
  [() => must(2).be('No.'), /a predicate/],
  [() => must(1).be(isEven, () => 5), /not a Message/],
  [() => must(null).exist(Message.warning('Gone.')), /give it an error/],
])('mistake %# is a DefinitionError', (mistake, text) => {
  expect(mistake).toThrow(DefinitionError);
  expect(mistake).toThrow(text);
});
