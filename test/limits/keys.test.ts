import {
  Anything,
  ArrayOf,
  AtLeastOneOf,
  Compare,
  Convert,
  defineLocale,
  Enum,
  ExactlyOneOf,
  Is,
  MapOf,
  MaxItems,
  Message,
  Nested,
  NonEmpty,
  Optional,
  parse,
  RecordOf,
  Result,
  SameAs,
  Union,
  Unique,
  validate,
  WireName,
  WriteOnly,
} from 'verdict-dto';
import { toResponse } from 'verdict-dto/http';
import en from 'verdict-dto/locales/en';
import { afterEach, describe, expect, test } from 'vitest';
import { brief, dto, SHAPES, UNKNOWN_KEYS } from './support.js';

const KEYS = [
  '__proto__',
  'constructor',
  'prototype',
  'toString',
  'valueOf',
  'hasOwnProperty',
  'size',
  'length',
  'toJSON',
  'then',
];
const MEMBER_NAMES = KEYS.filter((key) => key !== '__proto__');

const PROTOTYPES = [Object, Array, Map, Set, Function].map(({ prototype }) => prototype);
const pristine = PROTOTYPES.map(Object.getOwnPropertyDescriptors);
afterEach(() => {
  const changed = PROTOTYPES.flatMap((prototype, index) =>
    Reflect.ownKeys(prototype).filter(
      (key) => Object.getOwnPropertyDescriptor(prototype, key).value !== pristine[index][key]?.value,
    ),
  );
  expect(changed).toEqual([]);
});

// A computed key is an own key, also when it is `__proto__`.
const payload = () => ({ isAdmin: true, prototype: { isAdmin: true } });
const sent = async (result) => Object.entries(await toResponse(result).json());

describe.each(SHAPES)('a class that runs %s', (_, classWith) => {
  describe.each(UNKNOWN_KEYS)('with unknownKeys %s', (unknownKeys) => {
    test.each(KEYS)('is not changed by the unknown key %s', (key) => {
      class Account extends classWith({ id: [Is(Number)] }) {
        get size() {
          return 1;
        }
      }
      const result = parse(ArrayOf(Nested(() => Account)), [{ id: 1, [key]: payload() }], { unknownKeys });
      expect(brief(result)).toEqual(/reject|warn/.test(unknownKeys) ? [['unknownKey', 0, key]] : []);
      if (unknownKeys === 'reject') return;
      const [account] = result.value;
      const isKept = unknownKeys === 'keep' && ['prototype', 'length'].includes(key);
      expect(Object.keys(account)).toEqual(isKept ? ['id', key] : ['id']);
      expect(Object.getPrototypeOf(account)).toBe(Account.prototype);
    });

    test.each(KEYS)('reads the wire name %s only when it was sent', async (key) => {
      const Dto = classWith({ value: [WireName(key), Anything()] });
      expect(brief(parse(Dto, {}, { unknownKeys }))).toEqual([['required', key]]);
      const result = parse(Dto, { [key]: 'sent' }, { unknownKeys });
      expect(Object.entries(result.unwrap())).toEqual([['value', 'sent']]);
      expect(await sent(result)).toEqual([[key, 'sent']]);
    });

    test('takes nothing from the prototype of its input', () => {
      const Dto = classWith({ id: [Is(Number)], role: [Optional(), Is(String)] });
      const input = Object.assign(Object.create({ role: 'admin', extra: 1 }), { id: 1 });
      const result = parse(Dto, input, { unknownKeys });
      expect([Object.keys(result.unwrap()), result.messages]).toEqual([['id'], []]);
    });
  });

  test.each(MEMBER_NAMES)('may have a member named %s', (key) => {
    const Dto = classWith({ [key]: [Is(String)] });
    expect(brief(parse(Dto, {}))).toEqual([['required', key]]);
    expect(brief(validate(new Dto()))).toEqual([['required', key]]);
    const instance = parse(Dto, { [key]: 'sent' }).unwrap();
    expect([Object.entries(instance), validate(instance).isValid]).toEqual([[[key, 'sent']], true]);
  });

  test('takes nothing from a polluted Object.prototype, also once it is warm', () => {
    const Dto = classWith({ id: [Is(Number)], role: [Optional(), Is(String)] });
    for (let round = 0; round < 20_000; round++) parse(Dto, { id: 1 });
    Object.prototype.role = 'admin';
    try {
      expect(Object.keys(parse(Dto, { id: 1 }).unwrap())).toEqual(['id']);
    } finally {
      delete Object.prototype.role;
    }
  });
});

describe.each(MEMBER_NAMES)('an absent member named %s', (key) => {
  const optional = { [key]: [Optional(), Is(String)], other: [Optional(), Is(String)] };

  test('does not count as given', () => {
    expect(brief(parse(dto(optional, [AtLeastOneOf([key, 'other'])]), {}))).toEqual([['atLeastOneOf']]);
    expect(brief(parse(dto(optional, [ExactlyOneOf([key, 'other'])]), { other: 'a' }))).toEqual([]);
  });

  test('is to its siblings as any absent member', () => {
    for (const rule of [SameAs, (name) => Compare('!=', name), (name) => Compare('>', name)]) {
      const verdict = (name) =>
        brief(parse(dto({ [name]: [Optional(), Is(Number)], other: [Is(Number), rule(name)] }), { other: 1 }));
      expect(verdict(key)).toEqual(verdict('plain'));
    }
  });

  test('is not compared by Unique', () => {
    expect(brief(parse(Unique(key), [{}, {}]))).toEqual([]);
    expect(brief(parse(Unique(key), [{ [key]: 1 }, { [key]: 1 }]))).toEqual([['unique']]);
  });
});

describe.each(KEYS)('the key %s', (key) => {
  const input = () => ({ [key]: payload(), other: payload() });

  test('is data in a record, a map and Anything, in and out', async () => {
    const record = parse(RecordOf(Anything()), input());
    expect(Object.getPrototypeOf(record.value)).toBe(Object.prototype);
    const map = parse(MapOf(Anything()), input());
    expect([map.value.size, map.value.get(key)]).toEqual([2, payload()]);
    for (const result of [record, map, parse(Anything(), input())]) {
      expect(await sent(result)).toEqual(Object.entries(input()));
      expect(Object.entries(JSON.parse(JSON.stringify(result)).value)).toEqual(Object.entries(input()));
    }
  });

  test('is checked and counted like any other', () => {
    for (const container of [RecordOf, MapOf]) {
      expect(brief(parse(container(Is(String)), { [key]: 0 }))).toEqual([['type', key]]);
      const Dto = dto({ all: [container(Is(Number)), NonEmpty(), MaxItems(1)] });
      expect(brief(parse(Dto, { all: { [key]: 0 } }))).toEqual([]);
      expect(brief(parse(Dto, { all: { [key]: 0, other: 0 } }))).toEqual([['maxItems', 'all']]);
    }
    expect(brief(parse(Unique(), [{ [key]: 1 }, { [key]: 2 }]))).toEqual([]);
    expect(brief(parse(Unique(), [{ [key]: 1 }, { [key]: 1 }]))).toEqual([['unique']]);
  });

  test('is a group of its own in byProperty, and a name in Result.all', () => {
    expect(Result.ok().byProperty()[key]).toBeUndefined();
    expect(Object.keys(parse(RecordOf(Is(String)), { [key]: 0 }).byProperty())).toEqual([key]);
    expect(Object.entries(Result.all({ [key]: Result.ok(1) }).value)).toEqual([[key, 1]]);
  });

  test('is no tag, enum value, code or label that nobody declared', () => {
    const Cat = dto({ name: [Optional(), Is(String)] });
    expect(brief(parse(Union('kind', { cat: () => Cat }), { kind: key }))).toEqual([['union', 'kind']]);
    expect(parse(Enum({ A: 'a' }), key).isValid).toBe(false);
    const [message] = parse(NonEmpty({ code: key, message: `{${key}}` }), '', { locale: defineLocale(en, {}) }).errors;
    expect(message.message).toBe(`{${key}}`);
  });
});

test('a key named constructor does not uncover a write-only member', async () => {
  const User = dto({ password: [WriteOnly(), Is(String)], kind: [WireName('constructor'), Anything()] });
  expect(await sent(parse(User, { password: 'secret', constructor: 1 }))).toEqual([['constructor', 1]]);
});

test('input that looks like a Message or a Result is only data', () => {
  for (const lookalike of [Message.error('No.'), Result.fail(Message.error('No.'))].map((real) =>
    JSON.stringify(real),
  )) {
    const result = parse(
      Convert(Is(String), (text) => JSON.parse(text)),
      lookalike,
    ).act((data) => Result.ok(data));
    expect(result.unwrap()).toEqual(JSON.parse(lookalike));
  }
});
