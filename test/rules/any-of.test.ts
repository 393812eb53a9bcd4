import {
  AllOf,
  AnyOf,
  ArrayOf,
  Check,
  Convert,
  E164,
  Email,
  Empty,
  Equals,
  Integer,
  Is,
  Message,
  MinLength,
  Must,
  Nested,
  Optional,
  Positive,
  Trim,
  Url,
  Uuid,
  parse,
  validate,
} from 'verdict-dto';
import * as library from 'verdict-dto';
import { describe, expect, test, vi } from 'vitest';
import { accepts, codes, dto, instance, mistakeIn, refuses, run } from '../support.js';

const long = MinLength(3);
const broken = Must((value) => value.no.such);
const report = { onRuleError: 'report' };

describe('AnyOf', () => {
  test('says in one sentence what would do, and keeps why each alternative failed', () => {
    accepts(AnyOf(Email(), E164()), 'a@example.com', '+31201234567');
    const { errors } = parse(dto({ contact: [AnyOf(Email(), AllOf(E164(), long))] }), { contact: '?' });
    expect(errors).toMatchObject([{ code: 'anyOf', message: 'Contact must be an e-mail address or a phone number.' }]);
    const [first, second] = errors[0].params.alternatives;
    expect(first).toStrictEqual([
      {
        code: 'email',
        path: ['contact'],
        property: 'contact',
        message: 'Contact must be an e-mail address.',
        params: {},
      },
    ]);
    expect(second).toMatchObject([{ code: 'e164' }, { code: 'minLength', params: { min: 3 } }]);
  });

  test.each(
    Object.entries({
      Url: 'a web address',
      Uri: 'a URI',
      Uuid: 'a UUID',
      Hostname: 'a host name',
      Ipv4: 'an IPv4 address',
      Ipv6: 'an IPv6 address',
      IsoDate: 'a date',
      IsoTime: 'a time',
      IsoDateTime: 'a date and time',
      IsoDuration: 'a duration',
    }),
  )('names %s as %s', (name, noun) => {
    refuses(AnyOf(Empty(), library[name]()), ['? ?'], 'anyOf', `Value must be empty or ${noun}.`);
  });

  test('names types, each once', () => {
    const scalars = AnyOf(Is(String), Is(Number), Is(BigInt), Is(Boolean), Is(Date));
    refuses(scalars, [[]], 'anyOf', 'Value must be text, a number, a whole number, a yes-or-no value, or a date.');
    const Point = dto({ x: [Integer()] });
    const containers = [
      ...['ArrayOf', 'SetOf', 'RecordOf', 'MapOf'].map((name) => library[name](long)),
      Nested(() => Point),
    ];
    refuses(AnyOf(...containers), [1], 'anyOf', 'Value must be a list or an object.');
  });

  test('names whole numbers, and the values that an alternative shows', () => {
    const limit = AnyOf(Integer(), library.OneOf(['all', 'none']));
    refuses(limit, ['some'], 'anyOf', 'Value must be a number, all, or none.');
    refuses(limit, [1.5], 'anyOf', 'Value must be a whole number or text.');
    const level = AnyOf(library.Enum({ Low: 1, High: 2 }), Equals(0, { reveal: true }));
    refuses(level, [3], 'anyOf', 'Value must be 1, 2, or 0.');
    expect(JSON.stringify(run(AnyOf(Email(), Equals('secret')), 'a').errors)).not.toContain('secret');
  });

  test('spells out reasons that have no name', () => {
    const start = 'Value must meet one of these conditions:';
    refuses(
      AnyOf(long, Email()),
      ['a'],
      'anyOf',
      `${start} Value must have at least 3 characters or Value must be an e-mail address.`,
    );
    refuses(AnyOf(ArrayOf(Email())), [['a']], 'anyOf', `${start} Each item of Value must be an e-mail address.`);
  });

  test('keeps its reasons few and short', () => {
    const wordy = MinLength(3, { message: `${'a'.repeat(199)}😀 and more` });
    const [reasons] = run(AnyOf(ArrayOf(wordy)), Array(30).fill('')).errors[0].params.alternatives;
    expect(reasons.map(({ message }) => message)).toEqual(Array(10).fill(`${'a'.repeat(199)}…`));
    const [[inner]] = run(AnyOf(AnyOf(long)), '').errors[0].params.alternatives;
    expect(inner.params).toStrictEqual({});
  });

  test('gives the output and the warnings of the first that passes, and tries no more', () => {
    const later = vi.fn(() => true);
    const rule = AnyOf(
      AllOf(
        Check(() => Message.info('Lost.')),
        Email(),
      ),
      AllOf(Trim(), MinLength(3, { severity: 'warning' })),
      AllOf(Is(String), Must(later)),
    );
    expect(run(rule, ' a ')).toMatchObject({ value: 'a', messages: [{ code: 'minLength' }] });
    expect(later).not.toHaveBeenCalled();
  });

  test('alternatives of one type share its check; those of several each convert', () => {
    refuses(AnyOf(Email(), Uuid()), [1], 'type', 'Value must be text.');
    const rule = AnyOf(Integer(), Is(Boolean), Equals(''));
    expect(['7', 'no', ''].map((text) => run(rule, text, { coerce: true }).value)).toEqual([7, false, '']);
    expect(codes(run(AnyOf(Integer(), Is(Boolean)), '', { coerce: true }))).toEqual(['required']);
    accepts(AnyOf(Is(URL), Is(RegExp)), /a/, new URL('https://a.example'));
  });

  test('as a warning it lets through only a value that has the type of an alternative', () => {
    const rule = AnyOf(Email(), Positive(), { severity: 'warning', message: 'Odd.' });
    expect(run(rule, -1)).toMatchObject({ value: -1, messages: [{ severity: 'warning', message: 'Odd.' }] });
    refuses(AllOf(broken, rule), [true], 'anyOf', 'Odd.');
  });

  test('outside its group it checks only types', () => {
    const rule = AnyOf(Email(), Positive(), { groups: ['strict'] });
    accepts(rule, 'a', -1);
    refuses(rule, [true], 'anyOf');
  });

  test('an exception in an alternative is no reason to try the next', () => {
    expect(codes(run(AnyOf(AllOf(Is(String), broken), Is(String)), 'a', report))).toEqual(['unexpected']);
  });

  test('an object that stands in two places is judged in each', () => {
    const Slot = dto({
      open: [Is(Boolean)],
      at: [
        AnyOf(
          AllOf(
            Is(Date),
            Must((_, { parent }) => parent.open),
          ),
        ),
      ],
    });
    const at = new Date(0);
    expect(
      codes(
        parse(ArrayOf(Nested(() => Slot)), [
          { open: true, at },
          { open: false, at },
        ]),
      ),
    ).toEqual(['anyOf@[1].at']);
  });

  test('alternatives that hold the same children run those once', () => {
    const seen = vi.fn(() => true);
    const next = [
      Optional(),
      AnyOf(
        Nested(() => Left),
        Nested(() => Right),
      ),
    ];
    const Left = dto({ next, left: [Integer()] });
    const Right = dto({ next, right: [Integer(), Must(seen)] });
    const chain = Array.from({ length: 12 }).reduce((inner) => ({ next: inner, right: 1 }), undefined);
    expect(parse(Right, chain).value.next.next).toBeInstanceOf(Right);
    expect(seen.mock.calls.length).toBeLessThanOrEqual(24);
  });

  test('an alternative may convert, and validate then takes its output', () => {
    const Link = dto({
      to: [
        AnyOf(
          Convert(Url(), (text) => new URL(text)),
          Equals('none'),
        ),
      ],
    });
    const link = parse(Link, { to: 'https://a.example' }).value;
    expect(link.to).toBeInstanceOf(URL);
    expect(validate(link).messages).toEqual([]);
  });
});

test('in validate, alternatives of one type still share its check', () => {
  expect(codes(validate(instance(dto({ a: [AnyOf(Email(), Uuid())] }), { a: 1 })))).toEqual(['type@a']);
});

test('alternatives of which one has no type take it from another rule', () => {
  const rule = AnyOf(
    Email(),
    Must((text) => text === 'me'),
  );
  accepts(AllOf(Is(String), rule), 'me');
  expect(mistakeIn(rule)).toMatch(/type cannot be known/);
});

test('an exception ends the search also when it is not the only failure', () => {
  expect(codes(run(AnyOf(AllOf(long, broken), Is(String)), 'a', report))).toEqual(['unexpected']);
});

test("with stopAtFirstError 'member', an alternative still gives all its reasons", () => {
  const { errors } = run(AnyOf(AllOf(long, Email())), 'a', { stopAtFirstError: 'member' });
  expect(errors[0].params.alternatives).toMatchObject([[{ code: 'minLength' }, { code: 'email' }]]);
});

test('the rules after alternatives that convert apply to their output', () => {
  const Size = dto({
    a: [
      AnyOf(
        Convert(long, (text) => text.length),
        Convert(Empty(), () => 0),
      ),
      Positive(),
    ],
  });
  expect(['abc', ''].map((a) => codes(parse(Size, { a })))).toEqual([[], ['positive@a']]);
  expect(validate(parse(Size, { a: 'abc' }).value).messages).toEqual([]);
});
