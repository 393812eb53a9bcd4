// Generates models as plain data, so that a failing case prints readably, each with inputs that come close to it.
import fc from 'fast-check';
import * as library from 'verdict-dto';

const { constant, constantFrom, oneof, tuple } = fc;
const often = (weight, arbitrary) => ({ weight, arbitrary });
const maybe = (...rules) =>
  oneof(
    often(2, constant([])),
    constantFrom(...rules).map((one) => [one]),
  );
const rule = (name, ...args) => ({ rule: name, args });

const functions = {
  isShort: (value) => String(value).length < 3,
  isNested: (_, { path }) => path.length > 1,
  isSeen: (object) => object.a !== undefined,
  note: () => library.Message.info('Seen.', { path: ['a'] }),
  size: (text) => (text === 'a' ? library.Result.fail(library.Message.conflict('Taken.')) : text.length),
  five: () => 5,
};

const options = oneof(
  often(5, constant([])),
  constantFrom(
    { severity: 'warning' },
    { message: '{label}!' },
    { code: 'own', kind: 'conflict' },
    { groups: ['g'] },
  ).map((one) => [one]),
);
const withOptions = (arbitrary) =>
  tuple(arbitrary, options).map(([{ rule: name, args }, last]) =>
    // A rule has one object of options.
    args[0]?.unit ? rule(name, { ...args[0], ...last[0] }) : rule(name, ...args, ...last),
  );

function checks(...plain) {
  const simple = withOptions(constantFrom(...plain, rule('Must', functions.isShort), rule('Must', functions.isNested)));
  const combined = oneof(
    tuple(constantFrom('AllOf', 'InOrder', 'AnyOf'), simple, simple).map((args) => rule(...args)),
    simple.map((inner) => rule('Not', inner)),
    simple.map((inner) => rule('When', functions.isShort, inner)),
  );
  return fc.array(oneof(often(3, simple), withOptions(combined)), { maxLength: 2 });
}

/** A value: its rules, and inputs that have a fair chance of passing them. Cleaning goes first, as `validate` skips it. */
const scalar = (first, rest, inputs) =>
  tuple(first, rest).map(([head, tail]) => ({ rules: [...head, ...tail], input: constantFrom(...inputs) }));
const is = (type) => constant([rule('Is', type)]);
const numberChecks = checks(
  rule('Range', 0, 9),
  rule('Integer'),
  rule('Positive'),
  rule('MultipleOf', 0.5),
  rule('MaxDecimals', 1),
  rule('NoneOf', [2]),
);
const TEXTS = ['a', 'ab', ' Ab ', 'a\r\n', 'abc', '', 'a@example.com', '😀😀', '1'];

const scalars = oneof(
  scalar(
    maybe(rule('Trim'), rule('LowerCase')).map((cleaning) => [rule('Is', String), ...cleaning]),
    checks(rule('MinLength', 2), rule('MaxLength', 3), rule('NonEmpty'), rule('Pattern', /a/g), rule('Email')),
    TEXTS,
  ),
  scalar(is(Number), numberChecks, [1, 2, 3, 0, 0.5, 12, '4', '٣', '1.00000000000000000001']),
  scalar(is(Boolean), checks(rule('Equals', true)), [true, false, true, 'on', ['0', '1']]),
  scalar(is(Date), checks(rule('Min', new Date('2020-01-01')), rule('InPast'), rule('NotInFuture', { unit: 'day' })), [
    '2024-02-29',
    '2019-01-01T00:00Z',
    '2021-01-01 10:00:00+02',
    '2021-10-31T02:30',
    new Date(0),
  ]),
  scalar(constant([rule('LowerCase'), rule('Enum', { A: 'a', B: 'ab' })]), checks(rule('MinLength', 2)), [
    'A',
    'ab',
    '',
  ]),
  scalar(constant([rule('ArrayOf', rule('Integer'), { separator: ',' })]), maybe(rule('MaxItems', 2)), [
    [1],
    [1, 2],
    '1,2',
    ['1,2', '3'],
    '[1]',
  ]),
  scalar(
    constant([rule('Decimal')]),
    checks(
      rule('Range', '0.5', '90071992547409.93'),
      rule('Positive'),
      rule('MultipleOf', '0.5'),
      rule('MaxDecimals', 1),
    ),
    ['1', '2.50', '-0', '90071992547409.94', '٣', '1e3'],
  ),
  scalar(constant([rule('IsoTime', { local: true })]), checks(rule('Min', '09:00')), ['09:00', '17:30:15', '08:59']),
  scalar(constant([rule('IsoDateTime', { local: true })]), checks(rule('InPast')), [
    '2021-10-31T02:30',
    '9999-01-01T00:00',
  ]),
  scalar(constant([rule('Upload', { maxBytes: 1, types: ['image/*'] })]), constant([]), [
    new File(['a'], 'a.png', { type: 'image/png' }),
    new File(['ab'], 'b.png', { type: 'image/png' }),
    new File([], ''),
  ]),
  scalar(is(BigInt), checks(rule('Positive'), rule('Max', 5n)), ['1', 3n, '-7']),
  scalar(constant([rule('Convert', rule('NonEmpty'), functions.size), rule('Is', Number)]), numberChecks, TEXTS),
  scalar(constant([rule('Fix', rule('Max', 5), functions.five)]), numberChecks, [1, 5, 12]),
  scalar(constantFrom([rule('OneOf', ['a', 1])], [rule('Enum', { A: 'a', B: 1 })], [rule('Anything')]), constant([]), [
    'a',
    1,
    '1',
  ]),
);

const junk = oneof(
  constantFrom(undefined, null, '', ' ', NaN, [], {}),
  fc.anything({
    maxDepth: 2,
    withBigInt: true,
    withDate: true,
    withMap: true,
    withSet: true,
    withNullPrototype: true,
    withBoxedValues: true,
    withSparseArray: true,
    withTypedArray: true,
  }),
);
const mostly = (input) => oneof(often(15, input), junk);
const few = { maxLength: 3 };
const together = ({ rules }) => rule('AllOf', ...rules);
const sizeChecks = fc.array(
  withOptions(
    constantFrom(
      rule('MinItems', 1),
      rule('MaxItems', 2),
      rule('NonEmpty'),
      rule('Unique'),
      rule('SomeItem', rule('Positive')),
    ),
  ),
  { maxLength: 1 },
);

const generators = fc.letrec((tie) => ({
  value: oneof(
    { maxDepth: 3, depthSize: 'small' },
    often(5, scalars),
    often(2, tie('container')),
    tie('tuple'),
    tie('either'),
    tie('nested'),
    tie('partial'),
    tie('union'),
    tie('wrapped'),
  ),
  present: tuple(maybe(rule('Optional')), maybe(rule('Nullable')), tie('value')).map(
    ([optional, nullable, { rules, input }]) => ({
      rules: [...optional, ...nullable, ...rules],
      input: mostly(
        oneof(often(5, input), optional.length ? constant(undefined) : input, nullable.length ? constant(null) : input),
      ),
    }),
  ),
  container: tuple(constantFrom('ArrayOf', 'SetOf', 'RecordOf', 'MapOf'), tie('present'), sizeChecks, sizeChecks).map(
    ([name, item, above, below]) => ({
      rules: [...above, rule(name, ...item.rules), ...below],
      input: /Array|Set/.test(name)
        ? fc.array(item.input, few)
        : fc.dictionary(constantFrom('k', 'a.b', '__proto__'), item.input),
    }),
  ),
  tuple: tuple(tie('present'), tie('present')).map((parts) => ({
    rules: [rule('TupleOf', ...parts.map(together))],
    input: tuple(...parts.map(({ input }) => input)),
  })),
  either: withOptions(tuple(tie('value'), tie('value')).map((parts) => rule('AnyOf', ...parts))).map(
    ({ args: [one, other, ...last] }) => ({
      rules: [rule('AnyOf', together(one), together(other), ...last)],
      input: oneof(one.input, other.input),
    }),
  ),
  wrapped: tuple(constantFrom('AllOf', 'InOrder'), tie('value'), options).map(([name, { rules, input }, last]) => ({
    // A conversion and a repair give the value its type, which cannot depend on a group.
    rules: [rule(name, ...rules, ...last.filter(({ groups }) => !groups))],
    input,
  })),
  nested: tie('object').map(({ model, input }) => ({
    rules: [rule('Nested', model)],
    input: oneof(often(8, input), constantFrom({ a: '', c: ' ' }, '{"a":1}')),
  })),
  partial: tie('object').map(({ model, input }) => ({
    rules: [rule('Nested', { ...model, isPartial: true })],
    input: oneof(input, constant({})),
  })),
  union: tuple(tie('object'), tie('object')).map(([x, y]) => ({
    rules: [rule('Union', 'kind', { cases: { x: x.model, y: y.model } })],
    input: oneof(
      ...Object.entries({ x, y, unknown: x }).map(([kind, { input }]) => input.map((fields) => ({ ...fields, kind }))),
    ),
  })),
  object: fc
    .record({
      values: fc.array(tie('present'), { minLength: 1, maxLength: 3 }),
      wireName: constantFrom('b', 'b', 'to"`${b}', 'toString'),
      hasFields: fc.boolean(),
      count: maybe(
        [rule('Range', 0, 9)],
        [rule('Integer'), rule('Must', functions.isNested, { severity: 'info', uses: ['a'] })],
      ),
      again: maybe(
        [rule('RequiredWhen', functions.isSeen), rule('Is', Number)],
        [rule('Optional'), rule('Is', Number), rule('Compare', '!=', 'a')],
      ),
      recurs: constantFrom(false, false, true),
      classRules: maybe(rule('Check', functions.note), rule('Must', functions.isSeen), rule('AtLeastOneOf', 'a')),
    })
    .map(objectOf),
}));

function objectOf({ values, wireName, hasFields, count, again, recurs, classRules }) {
  const members = Object.fromEntries(values.map(({ rules }, index) => ['abc'[index], rules]));
  const inputs = Object.fromEntries(values.map(({ input }, index) => [['a', wireName, 'c'][index], input]));
  if (members.b) members.b = [rule('WireName', wireName), ...members.b];
  const number = mostly(constantFrom(1, 2, undefined));
  for (const [key, rules] of Object.entries({ count: count[0], again: again[0] }))
    if (rules) [members[key], inputs[key]] = [rules, number];
  members.id = [rule('ReadOnly'), rule('Integer')];
  inputs.id = oneof(often(4, constant(undefined)), constant(1));
  members.lastSeen = [rule('Optional'), rule('Integer')];
  for (const key of ['lastSeen', 'last_seen', 'last-seen'])
    inputs[key] = oneof(often(4, constant(undefined)), constant(1));
  if (recurs) members.next = [rule('Optional'), rule('Nested', { self: true })];
  const flat = tuple(fc.record(inputs), maybe(['extra', 1], ['plain', 1])).map(([fields, extra]) =>
    Object.fromEntries([...extra, ...Object.entries(fields).filter(([, value]) => value !== undefined)]),
  );
  const input = recurs
    ? oneof(
        flat,
        tuple(flat, mostly(flat)).map(([fields, next]) => ({ ...fields, next })),
      )
    : flat;
  return { model: { members, classRules, hasFields }, input };
}

/** The class or the rule that a description stands for. */
export function build(description, self?) {
  if (description.rule) {
    const argumentOf = (arg) => {
      if (arg.cases)
        return Object.fromEntries(Object.entries(arg.cases).map(([name, model]) => [name, argumentOf(model)]));
      if (!arg.members && !arg.self) return arg.rule ? build(arg, self) : arg;
      const target = arg.self ? self : build(arg);
      return () => target;
    };
    return library[description.rule](...description.args.map(argumentOf));
  }
  // With declared fields the compiled engine copies an instance, where the closures delete from it.
  const Class = description.hasFields
    ? class Fields {
        a;
        b;
        plain;
        count = 3;
      }
    : class Bare {};
  const rulesOf = (rules) => rules.map((one) => build(one, Class));
  const members = Object.entries(description.members).map(([key, rules]) => [key, rulesOf(rules)]);
  library.defineRules(Class, Object.fromEntries(members), rulesOf(description.classRules));
  return description.isPartial ? library.PartialOf(Class, { deep: true, crossRules: 'keep' }) : Class;
}

const callOptions = fc.record(
  {
    coerce: constantFrom(false, true, 'form'),
    unknownKeys: constantFrom('strip', 'reject', 'warn', 'keep'),
    stopAtFirstError: constantFrom(false, true, 'member'),
    groups: constantFrom([], ['g']),
    newlines: constant('lf'),
    timeZone: constant('Europe/Amsterdam'),
    wireCase: constantFrom('snake', 'kebab'),
    maxDepth: constantFrom(128, 128, 128, 2),
    maxMessages: constantFrom(1000, 1000, 1000, 1),
  },
  { requiredKeys: [] },
);

/** A model, the options of a call, and inputs for it. */
export const cases = generators.object.chain(({ model, input }) =>
  fc.record({
    model: constant(model),
    options: callOptions,
    inputs: fc.array(mostly(input), { minLength: 8, maxLength: 8 }),
  }),
);

/** Seeded, so that CI sees the same cases each time. FUZZ_RUNS and FUZZ_SEED make a longer or another run. */
export const settings = {
  seed: Number(process.env.FUZZ_SEED ?? 1),
  numRuns: Number(process.env.FUZZ_RUNS ?? 300),
  endOnFailure: true,
};
