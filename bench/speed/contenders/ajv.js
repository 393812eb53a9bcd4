import Ajv from 'ajv';
import addFormats from 'ajv-formats';
import { FLAT_KEYS, MANY, OPTIONAL_KEYS, POSTAL_CODE } from '../workloads.js';

const ajv = addFormats(new Ajv({ allErrors: true }), { mode: 'fast' });

const each = (keys, type) => Object.fromEntries(keys.map((key) => [key, { type }]));
const object = (properties) => ({ type: 'object', properties, required: Object.keys(properties) });
const text = { type: 'string', pattern: '\\S' };
const name = { type: 'string', minLength: 2, maxLength: 80 };
const email = { type: 'string', format: 'email' };
const count = { type: 'integer', exclusiveMinimum: 0 };

function checker(schema) {
  const check = ajv.compile(schema);
  return (input, report) => {
    if (check(input)) return input;
    for (const { instancePath, message } of check.errors) report(instancePath, message);
  };
}

const order = () =>
  checker(
    object({
      id: { type: 'string', format: 'uuid' },
      email,
      name,
      age: { type: 'integer', minimum: 18, maximum: 120 },
      status: { enum: ['open', 'paid'] },
      address: object({ street: text, city: text, postalCode: { type: 'string', pattern: POSTAL_CODE.source } }),
      lines: {
        type: 'array',
        items: object({ sku: text, quantity: count, price: { type: 'number', exclusiveMinimum: 0 } }),
      },
    }),
  );

export const shapes = {
  order,
  check: order,
  optional: () => checker({ type: 'object', properties: each(OPTIONAL_KEYS, 'string') }),
  flat: () =>
    checker(
      object({ ...each(FLAT_KEYS.strings, 'string'), ...each(FLAT_KEYS.numbers, 'number'), open: { type: 'boolean' } }),
    ),
  many() {
    const checkers = MANY.map((keys) =>
      checker(object({ [keys.name]: name, [keys.email]: email, [keys.count]: count })),
    );
    return (input, report, n) => checkers[n % checkers.length](input, report);
  },
};
