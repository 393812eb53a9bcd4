import { z } from 'zod';
import { FLAT_KEYS, MANY, OPTIONAL_KEYS, PHONE, POSTAL_CODE } from '../workloads.js';

const each = (keys, schema) => Object.fromEntries(keys.map((key) => [key, schema]));
const text = () => z.string().regex(/\S/);
const name = () => z.string().min(2).max(80);

const address = () => z.object({ street: text(), city: text(), postalCode: z.string().regex(POSTAL_CODE) });

const order = () =>
  z.object({
    id: z.guid(),
    email: z.email(),
    name: name(),
    age: z.int().min(18).max(120),
    status: z.enum(['open', 'paid']),
    address: address(),
    lines: z.array(z.object({ sku: text(), quantity: z.int().positive(), price: z.number().positive() })),
  });

const date = () => z.iso.datetime({ offset: true }).transform((iso) => new Date(iso));

const booking = () =>
  z
    .object({
      name: z.string().trim().min(2).max(80),
      email: z.string().trim().toLowerCase().check(z.email()),
      password: z.string().min(12),
      confirmation: z.string(),
      phone: z.string().regex(PHONE).optional(),
      note: z.string().max(500).optional(),
      guests: z.int().min(1).max(8).default(1),
      arrival: date(),
      departure: date(),
      room: z.enum(['single', 'double']),
      extras: z.array(text()).max(10),
      address: address(),
    })
    .refine(({ password, confirmation }) => password === confirmation, { path: ['confirmation'] })
    .refine(({ arrival, departure }) => departure > arrival, { path: ['departure'] });

/** The shapes, with each schema passed through `prepare`. */
export function shapesWith(prepare) {
  const parser = (source) => {
    const schema = prepare(source);
    return (input, report) => {
      const result = schema.safeParse(input);
      if (result.success) return result.data;
      for (const { path, message } of result.error.issues) report(path, message);
    };
  };
  const whole = () => z.coerce.number().int();
  return {
    order: () => parser(order()),
    everyday: () => parser(booking()),
    standard: () => parser(booking()),
    optional: () => parser(z.object(each(OPTIONAL_KEYS, z.string().optional()))),
    query: () =>
      parser(
        z.object({ search: text(), page: whole().positive(), size: whole().min(1).max(100), inStock: z.stringbool() }),
      ),
    flat: () =>
      parser(
        z.object({ ...each(FLAT_KEYS.strings, z.string()), ...each(FLAT_KEYS.numbers, z.number()), open: z.boolean() }),
      ),
    many() {
      const parsers = MANY.map((keys) =>
        parser(z.object({ [keys.name]: name(), [keys.email]: z.email(), [keys.count]: z.int().positive() })),
      );
      return (input, report, n) => parsers[n % parsers.length](input, report);
    },
  };
}

export const shapes = shapesWith((schema) => schema);
