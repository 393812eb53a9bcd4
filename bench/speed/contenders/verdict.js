import * as dto from 'verdict-dto';
import { FLAT_KEYS, MANY, OPTIONAL_KEYS, POSTAL_CODE } from '../workloads.js';
import { Address, Flat, Line, manyClasses, Notes, Order, Query } from './classes.js';
import { compiled } from './compiled.js';

const { ArrayOf, defineRules, Email, Integer, Is, Length, Nested, NonEmpty, OneOf, Optional, parse, Positive, Range } =
  dto;

const each = (keys, rules) => Object.fromEntries(keys.map((key) => [key, rules]));

/** Declares the order. The tenant contender supplies the name's length from a rule file instead. */
export function defineOrder(nameRules = [Length(2, 80)]) {
  defineRules(Address, { street: [NonEmpty()], city: [NonEmpty()], postalCode: [dto.Pattern(POSTAL_CODE)] });
  defineRules(Line, { sku: [NonEmpty()], quantity: [Integer(), Positive()], price: [Positive()] });
  return defineRules(Order, {
    id: [dto.Uuid()],
    email: [Email()],
    name: nameRules,
    age: [Integer(), Range(18, 120)],
    status: [OneOf(['open', 'paid'])],
    address: [Nested(() => Address)],
    lines: [ArrayOf(Nested(() => Line))],
  });
}

export function outcomeOf(result, report) {
  if (result.isValid) return result.value;
  for (const { path, message } of result.errors) report(path, message);
}

export const parser = (target, options) => (input, report) => outcomeOf(parse(target, input, options), report);

/** The booking, from its TypeScript source as tsc compiles it. */
async function booking(experimentalDecorators) {
  const { Booking } = await compiled(new URL('booking.ts', import.meta.url), { experimentalDecorators });
  return parser(Booking, { unknownKeys: 'strip', maxDepth: 32, context: {} });
}

export const shapes = {
  everyday: () => booking(true),
  standard: () => booking(false),
  order: () => parser(defineOrder()),
  check() {
    defineOrder();
    return (instance, report) => outcomeOf(dto.validate(instance), report);
  },
  optional: () => parser(defineRules(Notes, each(OPTIONAL_KEYS, [Optional(), Is(String)]))),
  query() {
    defineRules(Query, {
      search: [NonEmpty()],
      page: [Integer(), Positive()],
      size: [Integer(), Range(1, 100)],
      inStock: [Is(Boolean)],
    });
    return parser(Query, { coerce: true });
  },
  flat: () =>
    parser(
      defineRules(Flat, {
        ...each(FLAT_KEYS.strings, [Is(String)]),
        ...each(FLAT_KEYS.numbers, [Is(Number)]),
        open: [Is(Boolean)],
      }),
    ),
  many() {
    const classes = manyClasses().map((target, n) =>
      defineRules(target, {
        [MANY[n].name]: [Length(2, 80)],
        [MANY[n].email]: [Email()],
        [MANY[n].count]: [Integer(), Positive()],
      }),
    );
    return (input, report, n) => outcomeOf(parse(classes[n % classes.length], input), report);
  },
};
