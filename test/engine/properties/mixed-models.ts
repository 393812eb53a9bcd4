// Generates classes in which features meet: rules that read siblings, async rules, other libraries' decorators, derived
// classes and tenant rows. Every value is text, so that any rule fits any member.
import * as transformer from 'class-transformer';
import * as validator from 'class-validator';
import fc from 'fast-check';

const { constant, constantFrom, oneof, tuple } = fc;
const KEYS = ['a', 'b', 'c', 'd'];
const often = (weight, arbitrary) => ({ weight, arbitrary });
const named = (...names) => constantFrom(...names).map((name) => [name]);
const reading = (names, keys) => tuple(constantFrom(...names), constantFrom(...keys));

/** A member's steps. One that is followed by a change reads earlier keys only, so that no two wait for each other. */
function stepsOf(key) {
  const earlier = KEYS.slice(0, KEYS.indexOf(key));
  const others = KEYS.filter((other) => other !== key);
  const alone = named('Trim', 'MinLength', 'Must', 'MustAsync', 'Fix', 'Convert', 'ConvertWithContext');
  const head = earlier.length ? oneof(alone, reading(['When', 'ConvertUsing', 'SameAs', 'MustUsing'], earlier)) : alone;
  const checks = oneof(
    named('MaxLength', 'MustAsync'),
    reading(['SameAs', 'Differs', 'MustUsing', 'MustAsyncUsing'], others),
  );
  const last = earlier.length
    ? oneof(named('ConvertAsync'), reading(['ConvertAsyncUsing'], earlier))
    : named('ConvertAsync');
  const presence = oneof(
    often(3, constant([])),
    constant([['Optional']]),
    reading(['RequiredWhen'], others).map((step) => [step]),
  );
  const foreign = fc.subarray([['IsNotEmpty'], ['IsOptional'], ['ValidateIf'], ['Transform'], ['Expose']], {
    maxLength: 2,
  });
  const tail = oneof(
    often(2, fc.array(checks, { maxLength: 1 })),
    last.map((step) => [step]),
  );
  return tuple(presence, fc.array(head, { maxLength: 2 }), tail, oneof(often(2, constant([])), foreign)).map((parts) =>
    parts.flat(),
  );
}

const flatModels = fc.record({
  members: fc.record(Object.fromEntries(KEYS.map((key) => [key, stepsOf(key)]))),
  defaults: fc.subarray(KEYS, { maxLength: 1 }),
  hasClassRule: fc.boolean(),
  derivation: constantFrom('none', 'none', 'subclass', 'partial', 'intersection', 'omit'),
});

const texts = oneof(often(12, constantFrom('ab', 'ab', 'AB', ' ab', 'abc')), constantFrom('a', '', 1, null, undefined));
const flatInputs = fc.record(Object.fromEntries(KEYS.map((key) => [key, texts])));

/** A model, how another class holds it, the tenant rows for it, an order for its members, and inputs. */
export const mixedCases = fc.record({
  model: flatModels,
  holder: constantFrom('none', 'none', 'nested', 'transformed'),
  rows: fc.subarray(
    [
      { member: 'a', rule: 'trim' },
      { member: 'b', rule: 'lowerCase' },
      { member: 'c', rule: 'maxLength', params: { max: 2 } },
    ],
    { maxLength: 1 },
  ),
  order: fc.shuffledSubarray(KEYS, { minLength: KEYS.length }),
  options: fc.record({ stopAtFirstError: constantFrom(true, 'member'), coerce: constant(true) }, { requiredKeys: [] }),
  inputs: fc.array(flatInputs, { minLength: 6, maxLength: 6 }),
});

/** The decorator for each step. Every callback notes its call in `calls`. */
function decoratorFor([name, other], id, library, calls) {
  const { Convert, ConvertAsync, Is, Must, MustAsync } = library;
  const note = (answer) => (calls.push(`${name} ${id}`), answer);
  const uses = { uses: [other] };
  const adopt = (text, { parent }) => note(parent[other] === 'AB' ? text.toUpperCase() : text.trim());
  const differs = (text, { parent }) => note(text !== `${parent[other]}c`);
  return {
    Optional: () => library.Optional(),
    RequiredWhen: () => library.RequiredWhen((parent) => note(parent[other] === 'ab'), uses),
    Trim: () => library.Trim(),
    MinLength: () => library.MinLength(2),
    MaxLength: () => library.MaxLength(2),
    Must: () => Must((text) => note(text !== 'a')),
    MustAsync: () => MustAsync(async (text) => note(text !== 'abc')),
    MustUsing: () => Must(differs, uses),
    MustAsyncUsing: () => MustAsync(async (text, context) => differs(text, context), uses),
    SameAs: () => library.SameAs(other),
    Differs: () => library.Compare('!=', other, { severity: 'warning' }),
    Fix: () => library.Fix(library.MaxLength(2), (text) => note(text.slice(0, 2))),
    When: () =>
      library.When((_, { parent }) => note(parent[other] === 'AB'), library.UpperCase(), library.Length(2), uses),
    Convert: () => Convert(Is(String), (text) => note(text.toUpperCase())),
    ConvertWithContext: () => Convert(Is(String), (text, _) => note(text.toUpperCase())),
    ConvertUsing: () => Convert(Is(String), adopt, uses),
    ConvertAsync: () => ConvertAsync(Is(String), async (text) => note(text.toUpperCase())),
    ConvertAsyncUsing: () => ConvertAsync(Is(String), async (text, context) => adopt(text, context), uses),
    IsNotEmpty: () => validator.IsNotEmpty(),
    IsOptional: () => validator.IsOptional(),
    ValidateIf: () => validator.ValidateIf((_, text) => note(text !== '')),
    Transform: () => transformer.Transform(({ value }) => note(value === 1 ? 'ab' : value)),
    Expose: () => transformer.Expose(),
  }[name]();
}

/** The classes of a case: `Model` with its members in `order`, and `Target`, which is to be parsed. */
export function buildMixed({ model, holder }, library, calls, order = KEYS) {
  class Model {
    constructor() {
      for (const key of model.defaults) this[key] = 'ab';
    }
  }
  for (const key of order) {
    const own = [library.Is(String)];
    model.members[key].forEach((step, index) => {
      const decorator = decoratorFor(step, `${key}${index}`, library, calls);
      if (!decorator['~rule']) return decorator(Model.prototype, key);
      // The rules below a conversion need a type of their own, and an async conversion is the last.
      own.push(decorator, ...(/^Convert(?!Async)/.test(step[0]) ? [library.Is(String)] : []));
    });
    library.defineRules(Model, { [key]: own });
  }
  if (model.hasClassRule) library.defineRules(Model, {}, [library.Must(({ a, d }) => a !== `${d}c`)]);

  const keep = { crossRules: 'keep' };
  const Derived = {
    none: () => Model,
    subclass: () => class Child extends Model {},
    partial: () => library.PartialOf(Model, keep),
    omit: () =>
      library.OmitOf(library.defineRules(class Wider extends Model {}, { e: [library.Is(String)] }), ['e'], keep),
    intersection: () => library.IntersectionOf(class Left extends Model {}, class Right extends Model {}, keep),
  }[model.derivation]();
  if (holder === 'none') return { Model, Target: Derived, wrap: (input) => input };

  class Holder {}
  library.defineRules(Holder, { inner: [library.Nested(() => Derived)] });
  if (holder === 'transformed') {
    transformer.Type(() => Derived)(Holder.prototype, 'inner');
    transformer.Transform(({ value }) => value)(Holder.prototype, 'inner');
  }
  return { Model, Target: Holder, wrap: (inner) => ({ inner }) };
}
