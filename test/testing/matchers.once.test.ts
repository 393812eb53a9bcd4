import { stripVTControlCharacters } from 'node:util';
import { expect as jestExpect } from 'expect';
import { Email, Message, MinLength, parse, Result } from 'verdict-dto';
import { matchers } from 'verdict-dto/testing';
import { describe, expect, test } from 'vitest';

class SignUp {
  @MinLength(3) name!: string;
  @Email() email!: string;
}
const valid = parse(SignUp, { name: 'Ada', email: 'a@example.com' }).with(Message.warning('New here.'));
const invalid = parse(SignUp, { name: 'A' });

/** The text of the failure, or undefined when the assertion holds. */
function failureOf(assertion) {
  try {
    assertion();
  } catch (error) {
    return stripVTControlCharacters(error.message);
  }
}

describe.each([
  ['Vitest', expect],
  ['Jest', jestExpect],
])('under %s', (_, subject) => {
  subject.extend(matchers);

  test.each([
    [true, valid, 'toBeValid', []],
    [true, valid, 'toBeValid', [{ name: 'Ada', email: subject.any(String) }]],
    [true, Result.ok(), 'toBeValid', [undefined]],
    [true, Result.ok(new Set([1])), 'toBeValid', [new Set([1])]],
    [false, Result.ok(new Set([1])), 'toBeValid', [new Set([2])]],
    [false, valid, 'toBeValid', [undefined]],
    [false, valid, 'toBeValid', [{ name: 'Ada' }]],
    [false, invalid, 'toBeValid', []],
    [true, invalid, 'toBeInvalid', []],
    [false, valid, 'toBeInvalid', []],
    [true, valid, 'toHaveMessage', [{ severity: 'warning' }]],
    [true, invalid, 'toHaveMessage', [{ path: ['name'], params: { min: 3 }, message: /at least/g }]],
    [true, invalid, 'toHaveMessage', [{ code: subject.stringContaining('min'), params: subject.anything() }]],
    [false, invalid, 'toHaveMessage', [{ code: 'required', property: 'name' }]],
    [false, invalid, 'toHaveMessage', [{ params: { min: 4 } }]],
    [false, invalid, 'toHaveMessage', [{ message: 'Email' }]],
    [true, Result.ok(), 'toHaveMessages', [[]]],
    [true, invalid, 'toHaveMessages', [[{ code: 'required' }, { code: 'minLength' }]]],
    [true, invalid, 'toHaveMessages', [[{ severity: 'error' }, { code: 'minLength' }]]],
    [false, invalid, 'toHaveMessages', [[{ code: 'required' }, { property: 'email' }]]],
    [false, invalid, 'toHaveMessages', [[{ code: 'required' }]]],
    [false, valid, 'toHaveMessages', [[]]],
  ])('case %# is %s, and the opposite under not', (holds, result, name, args) => {
    const passes = [subject(result), subject(result).not].map((on) => failureOf(() => on[name](...args)) === undefined);
    expect(passes).toEqual([holds, !holds]);
  });

  test('toHaveMessages shows what was missing and what was extra, and no more', () => {
    const text = failureOf(() => subject(invalid).toHaveMessages([{ code: 'required' }, { code: 'maxLength' }]));
    expect(text).toMatch(/Missing:\n[^]*"code": "maxLength"[^]*Extra:\n/);
    expect(text).toContain('  error validation/minLength at name: Name must have at least 3 characters. {"min":3}');
    expect(text).not.toContain('required');
  });

  test('the other failures show what there was', () => {
    expect(failureOf(() => subject(invalid).toBeValid())).toContain('required at email: Email is required.');
    expect(failureOf(() => subject(Result.ok(1)).toBeValid(2))).toContain('Expected:\n  2\n\nValue:\n  1');
    expect(failureOf(() => subject(valid).toBeInvalid())).toMatch(/"Ada"[^]*New here/);
    expect(failureOf(() => subject(Result.ok()).toHaveMessage({ code: 'x' }))).toMatch(/Missing:[^]*no messages/);
    expect(failureOf(() => subject(invalid).not.toHaveMessage({ code: 'required' }))).toMatch(/Found:\n.*email/);
  });

  test.each([
    [{ isValid: false }, 'toBeValid', [], 'Expected a Result'],
    [Promise.resolve(valid), 'toBeInvalid', [], 'Await it'],
    [invalid, 'toHaveMessage', [{ field: 'name' }], 'Describe a message'],
    [invalid, 'toHaveMessage', [{ code: undefined }], 'Describe a message'],
    [invalid, 'toHaveMessage', ['required'], 'Describe a message'],
    [invalid, 'toHaveMessages', [[{}]], 'Describe a message'],
    [invalid, 'toHaveMessages', [{ code: 'x' }], 'a list'],
  ])('misuse %# fails under not too', (received, name, args, text) => {
    expect(failureOf(() => subject(received).not[name](...args))).toContain(text);
  });

  test('they work behind resolves and as asymmetric matchers', async () => {
    await subject(Promise.resolve(invalid)).resolves.toBeInvalid();
    subject([valid, invalid]).toEqual([subject.toBeValid(), subject.toHaveMessage({ code: 'required' })]);
    expect(failureOf(() => subject([invalid]).toEqual([subject.toBeValid()]))).toBeDefined();
  });
});
