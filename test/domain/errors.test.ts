import { Check, defineLocale, DefinitionError, Is, Message, parse, Result } from 'verdict-dto';
import { defineErrors, entityNotFound, must, serviceUnavailable, versionMismatch } from 'verdict-dto/domain';
import { statusOf, toProblem } from 'verdict-dto/http';
import de from 'verdict-dto/locales/de';
import en from 'verdict-dto/locales/en';
import es from 'verdict-dto/locales/es';
import fr from 'verdict-dto/locales/fr';
import ja from 'verdict-dto/locales/ja';
import nl from 'verdict-dto/locales/nl';
import pt from 'verdict-dto/locales/pt';
import zh from 'verdict-dto/locales/zh';
import { describe, expect, test } from 'vitest';

const Errors = defineErrors('Order', {
  NotFound: { kind: 'notFound', message: 'Order {id} does not exist.' },
  Line: {
    Late: { severity: 'warning', message: '{count} {count|one=line is|other=lines are} late.' },
    Taken: { kind: 'conflict', message: '{label} is taken.' },
  },
});
const texts = {
  'Order.NotFound': 'Bestelling {id} bestaat niet.',
  'Order.Line.Late': ({ count }) => `${count} te laat.`,
  'Order.Line.Taken': '{label} is bezet.',
};
const dutch = defineLocale(nl, { messages: Errors.translate(texts), labels: { Order: 'Bestelling', sku: 'Artikel' } });
const detail = (message, locale) => toProblem(Result.fail(message), { locale }).errors[0].detail;

describe('a catalogue', () => {
  test('makes frozen messages with its codes, kinds and params', () => {
    const message = Errors.NotFound({ id: 12345 }, { path: ['id'] });
    expect(message).toEqual(
      Message.notFound('Order 12345 does not exist.', { code: 'Order.NotFound', path: ['id'], params: { id: 12345 } }),
    );
    expect(Object.isFrozen(message.params)).toBe(true);
    expect(Errors.Line.Late({ count: 1 })).toMatchObject({ severity: 'warning', message: '1 line is late.' });
    expect(Errors.Line.Taken({}, { path: ['userName'] }).message).toBe('User name is taken.');
  });

  test('keeps a param as text, and as JSON', () => {
    expect(Errors.NotFound({ id: '{id} $& {label}' }).message).toBe('Order {id} $& {label} does not exist.');
    expect(Errors.NotFound({ id: 2n ** 64n }).params).toEqual({ id: '18446744073709551616' });
  });

  test('lists itself, and so does a group', () => {
    expect(Errors.list()[0]).toEqual({
      code: 'Order.NotFound',
      kind: 'notFound',
      severity: 'error',
      message: 'Order {id} does not exist.',
    });
    expect(Errors.list().map(({ code }) => code)).toEqual(Object.keys(texts));
    expect(Errors.Line.list()).toHaveLength(2);
    expect(Object.keys(Errors)).toEqual(['NotFound', 'Line']);
    expect(Errors.Line.Late.code).toBe('Order.Line.Late');
  });

  test('knows its messages, also after a trip through JSON', () => {
    const [message] = Result.fromJSON(JSON.parse(JSON.stringify(Result.fail(Errors.NotFound({ id: 1 }))))).errors;
    expect([Errors.has(message), Errors.Line.has(message)]).toEqual([true, false]);
    expect([Errors.has(Message.error('x', { code: 'Order.Other' })), Errors.has(undefined)]).toEqual([false, false]);
  });

  test('holds another catalogue under the codes that it has', () => {
    const Shop = defineErrors('Shop', { Order: Errors, Closed: { message: 'Closed.' } });
    expect(Shop.list().map(({ code }) => code)).toEqual([...Object.keys(texts), 'Shop.Closed']);
    expect(Shop.has(Shop.Order.Line.Taken())).toBe(true);
  });

  test('is translated by a factory, in a problem and inside a rule', () => {
    expect(Errors.Line.Late({ count: 2 }, { locale: dutch }).message).toBe('2 te laat.');
    expect(detail(Errors.NotFound({ id: 12345 }), dutch)).toBe('Bestelling 12345 bestaat niet.');
    expect(detail(Errors.NotFound({ id: 1 }), de)).toBe('Order 1 does not exist.');
    class Line {
      @Is(String) @Check(() => Errors.Line.Taken()) sku!: string;
    }
    expect(parse(Line, { sku: 'a' }, { locale: dutch }).errors[0].message).toBe('Artikel is bezet.');
  });

  test.each([
    [() => defineErrors('', {}), /a prefix/],
    [() => defineErrors('A', { B: 'text' }), /A\.B: Write an error/],
    [() => defineErrors('A', { B: {} }), /A\.B: Write an error/],
    [() => defineErrors('A', { B: { kind: 'notFound' } }), /A\.B\.kind: Write an error/],
    [() => defineErrors('A', { B: { kind: 'gone', message: '' } }), /A\.B: .*notFound/],
    [() => defineErrors('A', { B: { status: 404, message: '' } }), /A\.B: .*at most/],
    [() => defineErrors('A', { list: { message: '' } }), /A\.list: .*Rename/],
    [
      () => defineErrors('A', { 'B.C': { message: '' }, B: { C: { message: '' } } }),
      /Two errors have the code A\.B\.C/,
    ],
    [() => Errors.NotFound(), /Order\.NotFound: Give it a value for id/],
    [() => Errors.Line.translate({}), /Add a text for Order\.Line\.Late/],
    [() => Errors.Line.translate(texts), /no error Order\.NotFound/],
    [() => Errors.translate({ ...texts, 'Order.NotFound': '{nr}' }), /no param nr/],
  ])('mistake %# is a DefinitionError', (mistake, text) => {
    expect(mistake).toThrow(DefinitionError);
    expect(mistake).toThrow(text);
  });
});

describe.each([
  [entityNotFound('Order', 12345), 404, 'Order 12345 does not exist.'],
  [versionMismatch('Order', { expected: 2, actual: 3 }), 409, 'Order has changed: it is at version 3, not 2.'],
  [serviceUnavailable('Payments'), 503, 'Payments is unavailable. Try again later.'],
  [must(null).exist().errors[0], 404, 'What was asked for does not exist.'],
])('the ready message $code', (message, status, text) => {
  test('has its status and text', () => {
    expect([statusOf(Result.fail(message)), message.message, detail(message, en)]).toEqual([status, text, text]);
  });

  test.each([nl, de, fr, es, pt, zh, ja])('is translated into $tag', (locale) => {
    const translated = detail(message, locale);
    expect(translated).not.toBe(text);
    expect(translated).not.toContain('{');
    for (const value of Object.values(message.params)) expect(translated).toContain(String(value));
  });
});

test("a ready message takes an entity's label, and the application's own text", () => {
  expect(entityNotFound('Order', 7, { locale: dutch }).message).toBe('Bestelling 7 bestaat niet.');
  expect(detail(entityNotFound('Order', 7), defineLocale(en, { messages: { entityNotFound: 'No {id}.' } }))).toBe(
    'No 7.',
  );
});

test("a program's own message of the same code keeps its text", () => {
  expect(detail(Message.conflict('Reload the page.', { code: 'versionMismatch' }), nl)).toBe('Reload the page.');
});
