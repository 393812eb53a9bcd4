import { DefinitionError, Message, Result, ValidationError } from 'verdict-dto';
import { describe, expect, test, vi } from 'vitest';
import { codes, mistake, texts } from '../support.js';

const error = Message.error('Wrong.', { code: 'e', path: ['a'] });
const warning = Message.warning('Odd.', { code: 'w' });
const info = Message.info('Noted.', { code: 'i', path: ['a'] });
const valid = Result.ok(2, warning);
const invalid = Result.fail(info, error, warning);

describe('building', () => {
  test('ok holds a value, or none, and its warnings and infos', () => {
    expect(Result.ok()).toMatchObject({ isValid: true, value: undefined, messages: [] });
    expect(Result.ok(0, info, warning)).toMatchObject({ isValid: true, value: 0, messages: [info, warning] });
  });

  test('ok refuses an error and a Message as its value; fail needs an error', () => {
    expect(mistake(() => Result.ok(1, error))).toMatch(/takes no error/);
    expect(mistake(() => Result.ok(warning))).toMatch(/not a value/);
    expect(mistake(() => Result.fail())).toMatch(/needs an error/);
    expect(mistake(() => Result.fail(warning))).toMatch(/needs an error/);
  });

  test('data that only looks like a Message is a value', () => {
    const data = JSON.parse(JSON.stringify(error));
    expect(Result.ok(data).value).toBe(data);
  });

  test('of drops the value when there is an error', () => {
    expect(Result.of(1, warning).value).toBe(1);
    expect(Result.of('secret', warning, error).isValid).toBe(false);
    expect(Object.values(Result.of('secret', error))).not.toContain('secret');
  });

  test('messages keep their order and are split by severity', () => {
    expect(invalid).toMatchObject({ messages: [info, error, warning], errors: [error], warnings: [warning] });
    expect(invalid.infos).toEqual([info]);
  });

  test.each([Result.ok(), valid, invalid])('it cannot be changed', (result) => {
    expect(() => (result.isValid = !result.isValid)).toThrow(TypeError);
    expect(() => result.messages.push(error)).toThrow(TypeError);
  });
});

describe('leaving', () => {
  test.each([() => invalid.value, () => invalid.unwrap()])('an invalid value throws a ValidationError', (read) => {
    expect(read).toThrow(ValidationError);
    expect(read).toThrow(
      expect.objectContaining({ name: 'ValidationError', message: 'Wrong.', errors: [error], result: invalid }),
    );
  });

  test('the text of a ValidationError holds the first ten errors', () => {
    const many = Result.fail(...Array.from({ length: 12 }, (_, index) => Message.error(`${index}.`)));
    expect(new ValidationError(many).message).toBe('0. 1. 2. 3. 4. 5. 6. 7. 8. 9.');
  });

  test('the two errors are told apart, and so are their subclasses', () => {
    class Special extends DefinitionError {}
    expect(new DefinitionError('x').name).toBe('DefinitionError');
    expect(new Special('x')).toBeInstanceOf(DefinitionError);
    expect(new Special('x')).toBeInstanceOf(Special);
    expect(new DefinitionError('x')).not.toBeInstanceOf(Special);
    expect(new DefinitionError('x')).not.toBeInstanceOf(ValidationError);
    expect(null instanceof ValidationError).toBe(false);
  });

  test('unwrap, valueOr and match', () => {
    expect([valid.unwrap(), valid.valueOr(9), invalid.valueOr(9), Result.ok(null).valueOr(9)]).toEqual([2, 2, 9, null]);
    const cases = { valid: (...args) => ['valid', ...args], invalid: (...args) => ['invalid', ...args] };
    expect(valid.match(cases)).toEqual(['valid', 2, [warning]]);
    expect(invalid.match(cases)).toEqual(['invalid', [error], invalid.messages]);
  });
});

describe('steps', () => {
  test.each(['map', 'act', 'check', 'actAsync'])('%s is skipped when invalid', async (name) => {
    const step = vi.fn();
    expect(await invalid[name](step)).toBe(invalid);
    expect(step).not.toHaveBeenCalled();
  });

  test('map changes the value and keeps the messages', () => {
    expect(valid.map((n) => n * 5)).toEqual(Result.ok(10, warning));
  });

  test.each(['act', 'actAsync'])('%s takes the next Result and appends its messages', async (name) => {
    expect(await valid[name]((n) => Result.ok(n + 1, info))).toEqual(Result.ok(3, warning, info));
    expect(await valid[name](() => Result.fail(error))).toEqual(Result.fail(warning, error));
  });

  test.each(['act', 'actAsync'])('%s folds a valid step into the value', async (name) => {
    const merge = vi.fn((value, next) => [value, next]);
    expect((await valid[name](() => Result.ok('x'), merge)).value).toEqual([2, 'x']);
    expect(codes(await valid[name](() => Result.fail(error), merge))).toEqual(['warning:w', 'e@a']);
    expect(merge).toHaveBeenCalledOnce();
  });

  test.each([
    [undefined, []],
    [info, [info]],
    [
      [info, warning],
      [info, warning],
    ],
    [Result.ok('other', info), [info]],
  ])('check keeps the value and appends what it gets (%#)', (answer, added) => {
    expect(valid.check(() => answer)).toEqual(Result.ok(2, warning, ...added));
  });

  test('an error from check makes it invalid', () => {
    expect(valid.check((n) => (n === 2 ? error : undefined))).toEqual(Result.fail(warning, error));
  });

  test('a step that gives no Result is a mistake', () => {
    expect(mistake(() => valid.act((n) => n))).toMatch(/Result\.ok\(\), or use map/);
    expect(mistake(() => valid.check(() => false))).toMatch(/not a Message/);
  });

  test.each([
    (late) => valid.map(late),
    (late) => valid.act(late),
    (late) => valid.act(() => valid, late),
    (late) => valid.check(late),
    (late) => valid.mapMessages(late),
    (late) => invalid.orElse(late),
  ])('a promise from a sync step is a mistake, and its rejection is handled: %s', (call) => {
    expect(mistake(() => call(() => Promise.reject(new Error('late'))))).toMatch(/promise\. Use actAsync/);
  });

  test('every step chains on actAsync before it is awaited', async () => {
    const result = await valid
      .actAsync(async (n) => Result.ok(n + 1))
      .map((n) => n * 10)
      .act((n) => Result.ok(n + 2, info))
      .check(() => warning)
      .actAsync(
        async () => Result.ok('!'),
        (n, mark) => n + mark,
      );
    expect(result).toEqual(Result.ok('32!', warning, info, warning));
  });

  test('a step that throws rejects the chain', async () => {
    const chain = valid.actAsync(() => {
      throw new Error('down');
    });
    await expect(chain.map(String)).rejects.toThrow('down');
  });
});

describe('changing messages', () => {
  test('orElse replaces the errors only', () => {
    expect(invalid.orElse((errors) => Result.ok(errors))).toEqual(Result.ok([error], info, warning));
    expect(codes(invalid.orElse(() => Result.fail(Message.notFound('No.'))))).toEqual([
      'info:i@a',
      'warning:w',
      'notFound',
    ]);
    expect(valid.orElse(() => Result.ok(9))).toBe(valid);
  });

  test('mapMessages rewords, and cannot change a severity', () => {
    const loud = (message) => ({ message: message.message.toUpperCase(), severity: 'info', path: ['b'] });
    expect(texts(invalid.mapMessages(loud))).toEqual(['NOTED.', 'WRONG.', 'ODD.']);
    expect(codes(invalid.mapMessages(loud))).toEqual(['info:i@b', 'e@b', 'warning:w@b']);
    expect(valid.mapMessages(loud).value).toBe(2);
  });

  test.each(['Text.', undefined, null])('mapMessages refuses %j for a message', (answer) => {
    expect(mistake(() => valid.mapMessages(() => answer))).toMatch(/needs a message back/);
  });

  test('at puts every message under a path', () => {
    expect(codes(invalid.at('x', 0))).toEqual(['info:i@x[0].a', 'e@x[0].a', 'warning:w@x[0]']);
    expect(valid.at('x').value).toBe(2);
  });

  test('with appends, and an error drops the value', () => {
    expect(valid.with(info)).toEqual(Result.ok(2, warning, info));
    expect(valid.with(error)).toEqual(Result.fail(warning, error));
    expect(mistake(() => valid.with('Text.'))).toMatch(/not a Message/);
  });

  test('byProperty groups in order, and knows no inherited key', () => {
    expect({ ...invalid.byProperty() }).toEqual({ a: [info, error], '': [warning] });
    expect(invalid.byProperty().toString).toBeUndefined();
  });
});

describe('combining', () => {
  test('all gives every value, in a list or a record', () => {
    expect(Result.all([valid, Result.ok('x')])).toEqual(Result.ok([2, 'x'], warning));
    expect(Result.all({ n: valid, s: Result.ok('x') }).value).toEqual({ n: 2, s: 'x' });
    expect(Result.all([]).value).toEqual([]);
  });

  test('all gathers every failure; only the keys of a record go in front', () => {
    const failed = Result.fail(error);
    expect(codes(Result.all([failed, valid, failed]))).toEqual(['e@a', 'warning:w', 'e@a']);
    expect(codes(Result.all({ x: failed, y: valid, z: failed }))).toEqual(['e@x.a', 'warning:w@y', 'e@z.a']);
  });

  test('all refuses what it would otherwise read as empty', () => {
    expect(mistake(() => Result.all(new Set([invalid])))).toMatch(/list or a record/);
    expect(mistake(() => Result.all(new Map([['a', invalid]])))).toMatch(/list or a record/);
    expect(mistake(() => Result.all(Promise.resolve([invalid])))).toMatch(/list or a record/);
  });

  test('any gives the first valid Result, or all the messages', () => {
    expect(Result.any([invalid, valid, Result.ok(3)])).toBe(valid);
    expect(Result.any([Result.fail(error), invalid]).messages).toEqual([error, ...invalid.messages]);
    expect(Result.any([]).errors).toMatchObject([{ code: 'any', message: 'There is nothing to choose from.' }]);
  });

  test('partition splits any iterable', () => {
    expect(Result.partition(new Set([invalid, valid]))).toEqual({ valid: [valid], invalid: [invalid] });
  });

  test.each(['all', 'any', 'partition'])('%s takes only Results', (name) => {
    expect(mistake(() => Result[name]([{ isValid: true, messages: [] }]))).toMatch(/Expected a Result/);
  });
});

describe.each([
  ['a function', (work) => work],
  ['a promise', (work) => async () => work()],
])('try on %s', (_, wrap) => {
  const throwing = (thrown) =>
    wrap(() => {
      throw thrown;
    });

  test('gives its value', async () => {
    expect(await Result.try(wrap(() => 1)).map((n) => n + 1)).toEqual(Result.ok(2));
  });

  test('hides the text of an exception, unless it is described', async () => {
    const secret = new Error('password=1');
    expect(await Result.try(throwing(secret))).toEqual(Result.fail(Message.unexpected('Something went wrong.')));
    expect(texts(await Result.try(throwing(secret), (cause) => Message.conflict(cause.name)))).toEqual(['Error']);
  });

  test('gives back the Result of a ValidationError, and lets a DefinitionError through', async () => {
    expect(await Result.try(wrap(() => invalid.unwrap()))).toBe(invalid);
    await expect(async () => Result.try(throwing(new DefinitionError('Mend.')))).rejects.toThrow(DefinitionError);
  });
});
