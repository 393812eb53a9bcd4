// Random models, each with a source of values that lie on both sides of its rules.
import fc from 'fast-check';
import * as v from 'verdict-dto';

/** A rule that prints as the code that made it, so that a counterexample can be read. */
function call(name, ...args) {
  const print = (arg) => arg?.code ?? fc.stringify(arg);
  const rule = v[name](...args.map((arg) => arg?.rule ?? arg));
  return { rule, code: `${name}(${args.map(print).join(', ')})` };
}
const constructors = { String, Number, Boolean, Date, BigInt };
const is = (name) => ({ rule: v.Is(constructors[name]), code: `Is(${name})` });
const calling = (name, ...args) => fc.tuple(...args).map((chosen) => call(name, ...chosen));
const oneOf = fc.constantFrom;
const count = fc.nat(3);
const few = (arbitrary, minLength = 0) => fc.array(arbitrary, { minLength, maxLength: 2 });
const reveal = oneOf({ reveal: true });

const texts = oneOf('', ' ', 'a', 'A', 'ab', ' a ', 'a.b', 'abcd', '12', '😀', 'a😀', 'ß', 'e\u0301', 'a\n');
const numbers = oneOf(-2, -1, -0.5, 0, 0.3, 1, 2, 2.5, 3, 4, 6, 2 ** 53 - 1);
const dates = oneOf(
  '2024-02-29',
  '2023-02-29',
  '2024-03-10T09:00:00Z',
  '2024-03-10T09:00:00',
  '2024-03-10T09:00+01:00',
  '2024-03-10 09:00:00.5+00',
  '2024-03-10T09:00:00+0200',
  '2024-03-10T09:00:00+2',
  '2024-03-10 09:00:00 +02:00',
  '2024-03-10T09:00:00 +02:00',
);
const formats = {
  Uuid: ['123e4567-e89b-42d3-a456-426614174000', '123e4567'],
  Ipv4: ['192.0.2.1', '192.0.2.256'],
  Ipv6: ['2001:db8::1', '2001:db8:::1'],
  IsoDate: ['2024-02-29', '2023-02-29'],
  IsoDateTime: ['2024-02-29T23:00:00+01:00', '2024-02-29T23:00:00'],
  IsoDuration: ['P1DT2H', 'P'],
  Hostname: ['example.com', '-a.com'],
  E164: ['+31612345678', '0612345678'],
  Decimal: ['-12.50', '1e3'],
  Url: ['HTTPS://example.com/é', 'ftp://example.com'],
};
const strays = fc.oneof(texts, numbers, oneOf(null, true, [], [null], {}, { a: null }));

const exactText = fc.oneof(
  ...['MinLength', 'MaxLength', 'Length'].map((name) => calling(name, count)),
  ...['StartsWith', 'EndsWith', 'Contains'].map((name) => calling(name, oneOf('a', '.', '😀'))),
  oneOf(call('NonEmpty'), call('Empty')),
  calling('Pattern', oneOf(/^\d+$/, /b/, /^.$/u, /a/y, /^[^b]+$/)),
  calling('OneOf', few(texts, 1)),
  calling('NoneOf', few(texts, 1), reveal),
);
const exactNumber = fc.oneof(
  ...['Min', 'Max', 'GreaterThan', 'LessThan'].map((name) => calling(name, numbers)),
  oneOf(...['Positive', 'Negative', 'NonNegative', 'NonPositive'].map((name) => call(name)), call('Range', 0, 3)),
  calling('OneOf', few(numbers, 1)),
  calling('NotEquals', numbers, reveal),
);
const exactSize = fc.oneof(calling('MinItems', count), calling('MaxItems', count), calling('NonEmpty'));

const looseText = fc.oneof(
  oneOf(...['Trim', 'LowerCase', 'UpperCase', 'Normalize', 'StripControl', 'Email'].map((name) => call(name))),
  calling('Length', count, oneOf({ unit: 'bytes' }, { unit: 'graphemes' })),
  calling('Pattern', oneOf(/^a$/i, /^.{2}$/, /^a$/m, /^\W\W$/)),
  calling(
    'Fix',
    exactText,
    oneOf(() => 'ab'),
  ),
  calling('Equals', texts),
);
const looseNumber = fc.oneof(
  oneOf(call('MultipleOf', 0.1), call('MaxDecimals', 0)),
  calling(
    'Fix',
    exactNumber,
    oneOf(() => 1),
  ),
);
const someItem = calling('SomeItem', exactText);
const looseSize = fc.oneof(oneOf(call('Unique'), call('Contains', 'a')), someItem);
const warning = oneOf({ severity: 'warning' });

const combined = (checks, negated) =>
  fc.oneof(
    { arbitrary: checks, weight: 4 },
    calling('Not', negated),
    calling('AnyOf', checks, checks),
    calling('InOrder', checks, checks),
    calling('AllOf', checks, warning),
  );

/** The rules on one value, and values for it: mostly of its type. */
const model = (rules, values) => ({
  ...call('AllOf', ...rules),
  values: fc.oneof({ arbitrary: values, weight: 12 }, strays),
  [fc.toStringMethod]() {
    return this.code;
  },
});

function classOf(members, classRules = []) {
  class Generated {}
  const rules = members.map(({ rule }, index) => [`m${index}`, [rule, v.WireName(`w${index}`)]]);
  v.defineRules(Generated, Object.fromEntries(rules));
  for (const { rule } of classRules) rule(Generated);
  const fields = Object.fromEntries(members.map(({ values }, index) => [`w${index}`, values]));
  return {
    rule: () => Generated,
    code: `${classRules.map(({ code }) => `@${code} `).join('')}class { ${members.map(({ code }) => code).join('; ')} }`,
    values: fc.oneof(fc.record(fields), fc.record({ ...fields, other: numbers }, { requiredKeys: [] })),
  };
}

function unionOf(a, b) {
  const cases = { rule: { a: a.rule, b: b.rule }, code: `{ a: ${a.code}, b: ${b.code} }` };
  const tagged = fc.tuple(fc.oneof(a.values, b.values), oneOf('a', 'b', 'a', 'b', 'c', 1));
  return model(
    [call('Union', 'kind', cases)],
    tagged.map(([fields, kind]) => ({ ...fields, kind })),
  );
}

/** With `exact`, only of rules that JSON Schema has an equal for. */
export function models({ exact }) {
  const loosely = (checks, loose) => (exact ? checks : fc.oneof(checks, loose));
  const checksOf = (checks, loose, negated = checks) => {
    const all = loosely(checks, loose);
    const plain = combined(all, exact ? negated : all);
    return fc.array(
      exact
        ? plain
        : fc.oneof(
            plain,
            all,
            calling(
              'When',
              oneOf(() => true),
              all,
            ),
          ),
      { maxLength: 3 },
    );
  };
  const whole = fc.oneof(exactNumber, oneOf(call('Integer'), call('MultipleOf', 2)));
  const scalar = fc.oneof(
    { weight: 4, arbitrary: checksOf(exactText, looseText).map((rules) => model([is('String'), ...rules], texts)) },
    {
      weight: 3,
      arbitrary: checksOf(whole, looseNumber, exactNumber).map((rules) => model([is('Number'), ...rules], numbers)),
    },
    oneOf(...Object.entries(formats).map(([name, values]) => model([call(name)], oneOf(...values)))),
    oneOf(
      model([is('Boolean')], fc.boolean()),
      model([is('Date')], dates),
      model([is('BigInt')], texts),
      model([call('IsoTime', { local: true })], oneOf('09:00', '09:00:30.5', '09:00Z', '24:00')),
      model([call('Decimal'), call('Positive'), call('MaxDecimals', 1)], oneOf('0.0', '0.10', '0.01', '-1', '+2')),
      model([call('Anything')], strays),
      model([call('Enum', { One: 1, A: 'a' })], oneOf(1, 'a', '1')),
    ),
  );

  function nested(depth) {
    if (!depth) return scalar;
    const inner = nested(depth - 1);
    const marked = (...marks) =>
      fc
        .tuple(inner, fc.subarray(marks))
        .map(([one, chosen]) => model([...chosen.map((name) => call(name)), one], one.values));
    const item = marked('Nullable');
    const member = marked('Nullable', 'Optional');
    const presence = oneOf([], [], [call('AtLeastOneOf', 'm0', 'm1')], [call('ExactlyOneOf', 'm0', 'm1')]);
    const classes = fc.tuple(member, member, presence).map(([a, b, rules]) => classOf([a, b], rules));
    const container = (name, sizes, valuesOf) =>
      fc.tuple(item, few(sizes)).map(([one, rules]) => model([call(name, one), ...rules], valuesOf(one.values)));
    const list = (values) => fc.array(values, { maxLength: 3 });
    const record = (values) => fc.dictionary(texts, values, { maxKeys: 3, noNullPrototype: true });
    const converted = fc
      .tuple(inner, few(whole))
      .map(([one, rules]) => model([call('Convert', one, (value) => String(value).length), ...rules], one.values));
    return fc.oneof(
      scalar,
      classes.map((target) => model([call('Nested', target)], target.values)),
      fc.tuple(classes, classes).map(([a, b]) => unionOf(a, b)),
      container('ArrayOf', loosely(exactSize, looseSize), list),
      container(exact ? 'RecordOf' : 'MapOf', loosely(exactSize, someItem), record),
      fc
        .tuple(item, item)
        .map(([a, b]) => model([call('TupleOf', a, b)], fc.oneof(fc.tuple(a.values, b.values), list(a.values)))),
      fc.tuple(inner, inner).map(([a, b]) => model([call('AnyOf', a, b)], fc.oneof(a.values, b.values))),
      ...(exact
        ? []
        : [
            converted,
            container('SetOf', exactSize, list),
            inner.map((one) => model([call('AllOf', one, { severity: 'warning' })], one.values)),
          ]),
    );
  }
  return fc.oneof(scalar, nested(1), nested(2));
}
