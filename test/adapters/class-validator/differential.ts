import { plainToInstance, Type } from 'class-transformer';
import * as cv from 'class-validator';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { parseAsync, validateAsync } from 'verdict-dto';
import { toValidationErrors, useClassValidator } from 'verdict-dto/class-validator';

useClassValidator();

const differsFromFirst = (options) =>
  cv.ValidateBy(
    {
      name: 'differsFromFirst',
      constraints: ['m0'],
      validator: {
        validate: (value, { object, property }) =>
          property === 'm0' || typeof value === 'object' || value !== object.m0,
        defaultMessage: () => '$property of $target repeats $constraint1',
      },
    },
    options,
  );

// Each family has constraints that go together, and values that mostly pass them.
const families = [
  {
    values: ['ada@example.com', 'abc', 'Ab', ''],
    decorators: [
      cv.IsString,
      cv.IsNotEmpty,
      (options) => cv.IsEmail(undefined, options),
      (options) => cv.Length(2, 20, options),
      (options) => cv.Matches(/a/, options),
      (options) => cv.Matches(/b|@/, options),
      cv.IsLowercase,
    ],
  },
  {
    values: [1, 2, 4, 2.5],
    decorators: [
      cv.IsInt,
      cv.IsPositive,
      (options) => cv.Min(2, options),
      (options) => cv.Max(9, { ...options, message: '$property: $value is over $constraint1' }),
      (options) => cv.IsIn([1, 2, 4], options),
    ],
  },
  { values: [true, false], decorators: [cv.IsBoolean, cv.IsDefined, cv.Allow, differsFromFirst] },
];

const scope = fc.constantFrom({}, {}, {}, {}, { groups: ['a'] }, { groups: ['a', 'b'] }, { always: true });
const stray = fc.constantFrom(undefined, null, 0, -1, 'x', '', true);
const mostly = (fitting) => fc.oneof({ arbitrary: fitting, weight: 8 }, stray);

const presence = fc.record({
  optional: fc.option(scope, { freq: 2 }),
  conditional: fc.oneof({ arbitrary: fc.constant(null), weight: 5 }, scope),
});

const scalarMember = fc.constantFrom(...families).chain((family) =>
  fc.record({
    family: fc.constant(family),
    presence,
    isList: fc.boolean(),
    picks: fc.array(fc.tuple(fc.constantFrom(...family.decorators), scope), { minLength: 1, maxLength: 3 }),
  }),
);

const classAt = (depth) => {
  const nested = depth && fc.record({ nested: classAt(depth - 1), presence, isList: fc.boolean() });
  const members = fc.array(nested ? fc.oneof(scalarMember, scalarMember, nested) : scalarMember, {
    minLength: 1,
    maxLength: 3,
  });
  return fc.record({ members, overrides: fc.array(scalarMember, { maxLength: 1 }) });
};

function decorate(target, key, { presence: { optional, conditional }, isList, picks, nested }) {
  const always = { always: true };
  const inner = nested && build(nested);
  const decorators = [
    ...(picks ?? []).map(([decorator, options]) => decorator({ ...options, each: isList })),
    isList && cv.IsArray(always),
    isList && cv.ArrayMaxSize(2),
    inner && cv.IsDefined(always),
    inner && cv.ValidateNested({ ...always, each: isList }),
    inner && Type(() => inner),
    optional && cv.IsOptional(optional),
    conditional && cv.ValidateIf((object) => object.m0 !== 'abc' && object.m0 !== 2, conditional),
  ];
  for (const decorator of decorators.filter(Boolean)) decorator(target.prototype, key);
}

function build({ members, overrides }) {
  class Parent {}
  class Child extends Parent {}
  members.forEach((member, index) => decorate(Parent, `m${index}`, member));
  if (overrides.length && !members[0].nested) decorate(Child, 'm0', overrides[0]);
  // Something in every group, or class-validator refuses the whole object.
  cv.Allow({ always: true })(Child.prototype, 'spare');
  return Child;
}

function inputFor({ members, overrides }) {
  const valueOf = ({ family, nested, isList }) => {
    const one = nested ? inputFor(nested) : fc.constantFrom(...family.values);
    return mostly(
      isList
        ? fc.array(
            mostly(one).map((item) => item ?? null),
            { maxLength: 3 },
          )
        : one,
    );
  };
  const effective = members.map((member, index) => (!index && !member.nested && overrides[0]) || member);
  return fc.record(Object.fromEntries(effective.map((member, index) => [`m${index}`, valueOf(member)])));
}

/** Every failure of a tree of errors, as a line with its path, name and text. */
const linesOf = (errors, above = '') =>
  errors
    .flatMap(({ property, constraints = {}, children }) => [
      ...Object.entries(constraints).map(([name, text]) => `${above}${property} ${name}: ${text}`),
      ...linesOf(children, `${above}${property}.`),
    ])
    .sort();

// class-validator words this failure after the list's index, and we after the member.
const comparable = (errors) => linesOf(errors).map((line) => line.replace(/(nestedValidation):.*/, '$1'));

/** The test of one version of class-validator. */
export function agreesWithClassValidator() {
  it('agrees with plainToInstance and validate on verdict, paths, names and texts', async () => {
    const verdicts = { true: 0, false: 0 };
    const cases = classAt(2).chain((plan) =>
      fc.tuple(
        fc.constant(plan),
        fc.array(inputFor(plan), { minLength: 4, maxLength: 4 }),
        fc.constantFrom([], [], ['a'], ['b']),
      ),
    );
    await fc.assert(
      fc.asyncProperty(cases, async ([plan, inputs, groups]) => {
        const Dto = build(plan);
        for (const input of inputs.map((data) => JSON.parse(JSON.stringify(data)))) {
          const instance = plainToInstance(Dto, input);
          const expected = await cv.validate(instance, { groups, whitelist: true });
          const parsed = await parseAsync(Dto, input, { groups });
          expect(comparable(toValidationErrors(parsed))).toEqual(comparable(expected));
          expect(parsed.isValid).toBe(!expected.length);
          verdicts[parsed.isValid]++;

          const checked = await validateAsync(instance, { groups });
          expect(comparable(toValidationErrors(checked))).toEqual(comparable(expected));
        }
      }),
      { seed: 9, numRuns: 250 },
    );
    expect(Math.min(verdicts.true, verdicts.false)).toBeGreaterThan(100);
  });
}
