// Each case gives a Result for a very large input, and says which codes it must hold. `run-large-input.js` runs one.
import * as v from 'verdict-dto';

const { AnyOf, Anything, ArrayOf, Is, Must, MustAsync, Nested, Optional, RecordOf, Unique, parse, parseAsync } = v;

const MILLION = 1_000_000;
const TEN_MB = 10 * MILLION;

const dto = (members) => v.defineRules(class Dto {}, members);
const many = (make, length = MILLION) => Array.from({ length }, (_, index) => make(index));

function nest(wrap, levels = 100_000, value = {}) {
  while (levels--) value = wrap(value);
  return value;
}
const chain = (levels) => nest((next) => ({ next }), levels);

function manyKeys() {
  const object = { id: 1 };
  for (let index = 0; index < MILLION; index++) object[`k${index}`] = 0;
  return object;
}

/** A class whose member `next` holds the class again, in the way that `rules` says. */
function recursive(rules) {
  class Node {}
  return v.defineRules(Node, {
    next: [
      Optional(),
      ...rules(
        Nested(() => Node),
        Node,
      ),
    ],
  });
}

/** Two alternatives that both run the children, and of which the first fails only afterwards. */
function forked() {
  class Left {}
  class Right {}
  const either = () =>
    AnyOf(
      Nested(() => Left),
      Nested(() => Right),
    );
  v.defineRules(Left, { next: [Optional(), ArrayOf(either())], left: [Is(Number)] });
  v.defineRules(Right, { next: [Optional(), ArrayOf(either())], right: [Optional(), Is(Number)] });
  return either();
}

const Plain = recursive((self) => [self]);
const Id = dto({ id: [Is(Number)] });
const Name = dto({ name: [Is(String)] });
const always = (_value, _context) => true;
const unlimited = { maxDepth: Infinity };

const deep = {
  'a class': () => parse(Plain, chain()),
  'JSON text': () => v.parseJson(Plain, `${'{"next":'.repeat(100_000)}{}${'}'.repeat(100_000)}`),
  instances: () => v.validate(nest((next) => Object.assign(new Plain(), { next }), 100_000, new Plain())),
  lists: () =>
    parse(
      recursive((self) => [ArrayOf(self)]),
      nest((next) => ({ next: [next] })),
    ),
  records: () =>
    parse(
      recursive((self) => [RecordOf(self)]),
      nest((next) => ({ next: { next } })),
    ),
  'a union': () =>
    parse(
      recursive((_, Node) => [v.Union('is', { a: () => Node })]),
      nest((next) => ({ is: 'a', next })),
    ),
  alternatives: () =>
    parse(
      forked(),
      nest((next) => ({ next: [next] })),
    ),
  'rules across members': () =>
    parse(
      recursive((self) => [self, Must(always)]),
      chain(),
    ),
  'async rules': () =>
    parseAsync(
      recursive((self) => [self, MustAsync(async () => true)]),
      chain(),
    ),
  Anything: () => parse(Anything(), chain()),
  'a kept key': () => parse(Id, { id: 1, extra: chain() }, { unknownKeys: 'keep' }),
  'a list without item rules': () => parse(dto({ list: [v.MinItems(1)] }), { list: [chain()] }),
  'a value without a type': () => parse(Must(always), chain()),
  Unique: () => parse(Unique(), [chain(), chain()]),
  'no maxDepth': () => parse(Plain, chain(), unlimited),
  'no maxDepth, and a callback': () =>
    parse(
      recursive((self) => [Must((_) => descend(200)), self]),
      chain(),
      unlimited,
    ),
};
const descend = (levels) => levels === 0 || descend(levels - 1) === true;

const longKey = '.'.repeat(MILLION);
const warns = { severity: 'warning' };
const CUT = 'tooManyMessages';

const wide = {
  'bad items': [['type', CUT], () => parse(ArrayOf(Is(String)), many(Number))],
  'bad objects': [
    ['required', CUT],
    () =>
      parse(
        ArrayOf(Nested(() => Id)),
        many(() => ({})),
      ),
  ],
  'bad items of a set': [['type', CUT], () => parse(v.SetOf(Is(String)), many(Number))],
  'bad entries': [['type', CUT], () => parse(RecordOf(Is(String)), manyKeys())],
  'bad items under a long key': [
    ['type', CUT],
    () => parse(RecordOf(ArrayOf(Is(String))), { [longKey]: many(Number) }),
  ],
  'bad alternatives': [['anyOf', CUT], () => parse(ArrayOf(AnyOf(v.Email(), v.Uuid())), many(String))],
  'bad alternatives under a long key': [
    ['anyOf', CUT],
    () =>
      parse(
        RecordOf(
          ArrayOf(
            AnyOf(
              Nested(() => Id),
              Nested(() => Name),
            ),
          ),
        ),
        { [longKey]: many(() => ({})) },
      ),
  ],
  'bad items inside an alternative': [['anyOf'], () => parse(AnyOf(ArrayOf(Is(String)), Is(String)), many(Number))],
  'items of which none matches': [['someItem'], () => parse(v.SomeItem(v.Negative()), many(Number))],
  warnings: [['negative', CUT], () => parse(ArrayOf(v.Negative(warns)), many(Number))],
  'warnings from a check': [
    ['custom', CUT],
    () =>
      parse(
        ArrayOf(
          Is(Number),
          v.Check((_) => v.Message.warning('Hm.')),
        ),
        many(Number),
      ),
  ],
  'objects that pass their second alternative': [
    [],
    () =>
      parse(
        ArrayOf(
          AnyOf(
            Nested(() => Name),
            Nested(() => Id),
          ),
        ),
        many((id) => ({ id })),
      ).map(() => 0),
  ],
  'children of a class with nested alternatives': [[], () => parse(forked(), { next: many(() => ({})) }).map(() => 0)],
  'distinct objects': [
    [],
    () =>
      parse(
        v.AllOf(ArrayOf(Nested(() => Id)), Unique()),
        many((id) => ({ id })),
      ).map(() => 0),
  ],
  'numbers with one duplicate': [['unique'], () => parse(Unique(), [...many(Number), 0])],
  'bigints that share their low bits': [
    [],
    () =>
      parse(
        v.AllOf(ArrayOf(Is(BigInt)), Unique()),
        many((n) => String(BigInt(n) << 64n), 200_000),
      ).map(() => 0),
  ],
  'items with an async rule': [
    ['tooManyChecks'],
    () =>
      parseAsync(
        ArrayOf(
          Is(Number),
          MustAsync(async (_) => false),
        ),
        many(Number),
      ),
  ],
  'async rules under a long key': [
    [],
    () =>
      parseAsync(
        RecordOf(
          ArrayOf(
            Is(Number),
            MustAsync(async (_) => true),
          ),
        ),
        { [longKey]: many(Number, 100_000) },
      ).map(() => 0),
  ],
  'unknown keys, stripped': [[], () => parse(Id, manyKeys())],
  'unknown keys, refused': [['unknownKey', CUT], () => parse(Id, manyKeys(), { unknownKeys: 'reject' })],
  'unknown keys, with warnings': [['unknownKey', CUT], () => parse(Id, manyKeys(), { unknownKeys: 'warn' })],
  'unknown keys, kept': [[], () => parse(Id, manyKeys(), { unknownKeys: 'keep' }).map(() => 0)],
};

/** Long texts that get far into some format before they fail. */
const longTexts = function* () {
  const starts = ['', 'a@', 'http://', 'http://a.com/', 'a:', 'P', '+', '2024-01-01T00:00:00.', '00:00:00.'];
  for (const start of starts) {
    for (const unit of ['a', '1', 'a.', '1:', '%41', 'é', ' ']) yield `${start}${unit.repeat(TEN_MB / unit.length)}\0`;
  }
};

/** The first Result whose code is not that of the others, or else the last. */
function overLongTexts(rule, options) {
  let result;
  for (const text of longTexts()) {
    const next = parse(rule, text, options);
    if (result && next.errors[0]?.code !== result.errors[0]?.code) return next;
    result = next;
  }
  return result;
}

const FORMATS = 'Email Url Uri Uuid Hostname Ipv4 Ipv6 IsoDate IsoTime IsoDateTime IsoDuration E164'.split(' ');
const marks = () => `a${'\u0301\u0316'.repeat(TEN_MB / 4)}`;

const long = {
  ...Object.fromEntries(
    FORMATS.map((name) => [name, [[name[0].toLowerCase() + name.slice(1)], () => overLongTexts(v[name]())]]),
  ),
  'Email by RFC 5321': [['email'], () => overLongTexts(v.Email({ mode: 'rfc5321' }))],
  ...Object.fromEntries(
    [Number, Boolean, Date, BigInt].map((type) => [
      type.name,
      [['type'], () => overLongTexts(Is(type), { coerce: true })],
    ]),
  ),
  'digits for a bigint': [['type'], () => parse(Is(BigInt), '9'.repeat(TEN_MB))],
  'digits for a number': [['type'], () => parse(Is(Number), '9'.repeat(TEN_MB), { coerce: true })],
  'a bigint itself': [
    ['multipleOf', 'max'],
    () => parse(v.AllOf(Is(BigInt), v.MaxDecimals(2), v.MultipleOf(7), v.Max(5n)), 1n << BigInt(8 * TEN_MB)),
  ],
  'a URL within a raised maxLength': [
    [],
    () => {
      const any = { maxLength: 2 * TEN_MB };
      return parse(v.AllOf(v.Uri(any), v.Url(any)), `http://a.com/${'%41/'.repeat(TEN_MB / 4)}`).map(() => 0);
    },
  ],
  'a host of many letters': [
    ['url'],
    () => parse(v.Url(), `http://${many((n) => String.fromCharCode(0x4e00 + (n % 20_000)), 3 * MILLION).join('')}.com`),
  ],
  graphemes: [['maxLength'], () => parse(v.MaxLength(10, { unit: 'graphemes' }), '🇳🇱'.repeat(TEN_MB / 8))],
  'one grapheme': [['minLength'], () => parse(v.MinLength(2, { unit: 'graphemes' }), marks())],
  'accents to put in order': [['normalize'], () => parse(v.Normalize(), marks())],
  cleaning: [['nonEmpty'], () => parse(v.AllOf(v.StripControl(), v.Trim(), v.NonEmpty()), ' \0'.repeat(TEN_MB / 2))],
  'an unknown key': [['unknownKey'], () => parse(Id, { id: 1, ['k'.repeat(TEN_MB)]: 1 }, { unknownKeys: 'reject' })],
  'JSON with an open string': [['json'], () => v.parseJson(Anything(), `"${'a\\n'.repeat(TEN_MB / 3)}`)],
  'JSON with open lists': [['json'], () => v.parseJson(Anything(), '['.repeat(MILLION))],
};

const shared = () => nest((next) => ({ next: [next, next] }), 50);

const branching = {
  'many short chains of alternatives': [
    [],
    () => parse(forked(), { next: many(() => nest((next) => ({ next: [next] }), 7), 5000) }).map(() => 0),
  ],
  'alternatives that pass, 60 deep': [
    [],
    () =>
      parse(
        forked(),
        nest((next) => ({ next: [next] }), 60),
      ),
  ],
  'alternatives that fail, 60 deep': [
    ['anyOf'],
    () =>
      parse(
        forked(),
        nest((next) => ({ next: [next] }), 60, 5),
      ),
  ],
  'a class that holds each child twice': [
    ['cycle'],
    () =>
      parse(
        recursive((self) => [ArrayOf(self)]),
        shared(),
      ),
  ],
  'Anything that holds each child twice': [['cycle'], () => parse(Anything(), shared())],
  'a kept key that holds each child twice': [
    ['cycle'],
    () => parse(Id, { id: 1, ...shared() }, { unknownKeys: 'keep' }),
  ],
};

const named = (group, cases) => Object.entries(cases).map(([name, entry]) => [`${group}: ${name}`, entry]);

/** By name: the codes that the Result must hold, and the call that gives it. */
export const cases = new Map([
  ...named('deep', deep).map(([name, run]) => [name, [['depth'], run]]),
  ...named('wide', wide),
  ...named('long', long),
  ...named('branching', branching),
]);
