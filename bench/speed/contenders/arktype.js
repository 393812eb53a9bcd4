import { type } from 'arktype';
import { FLAT_KEYS, MANY, OPTIONAL_KEYS, POSTAL_CODE } from '../workloads.js';

const each = (keys, definition) => Object.fromEntries(keys.map((key) => [key, definition]));
const text = /\S/;
// ArkType's `string.uuid` is a union of the versions, which is stricter and slower than what the others check.
const uuid = new RegExp(`^${[8, 4, 4, 4, 12].map((count) => '[0-9a-fA-F]'.repeat(count)).join('-')}$`);

function checker(definition) {
  const check = type(definition);
  return (input, report) => {
    const result = check(input);
    if (!(result instanceof type.errors)) return result;
    for (const { path, message } of result.issues) report(path, message);
  };
}

const order = () =>
  checker({
    id: uuid,
    email: 'string.email',
    name: '2 <= string <= 80',
    age: '18 <= number.integer <= 120',
    status: "'open' | 'paid'",
    address: { street: text, city: text, postalCode: POSTAL_CODE },
    lines: type({ sku: text, quantity: 'number.integer > 0', price: 'number > 0' }).array(),
  });

export const shapes = {
  order,
  check: order,
  optional: () => checker(each(OPTIONAL_KEYS, 'string?')),
  flat: () => checker({ ...each(FLAT_KEYS.strings, 'string'), ...each(FLAT_KEYS.numbers, 'number'), open: 'boolean' }),
  many() {
    const checkers = MANY.map((keys) =>
      checker({ [keys.name]: '2 <= string <= 80', [keys.email]: 'string.email', [keys.count]: 'number.integer > 0' }),
    );
    return (input, report, n) => checkers[n % checkers.length](input, report);
  },
};
