import { z } from 'zod';
import { POSTAL_CODE } from '../../speed/workloads.js';

const filled = () => z.string().regex(/\S/);

export const zodOrder = z.compile(
  z.object({
    id: z.guid(),
    email: z.email(),
    name: z.string().min(2).max(80),
    age: z.int().min(18).max(120),
    status: z.enum(['open', 'paid']),
    address: z.object({ street: filled(), city: filled(), postalCode: z.string().regex(POSTAL_CODE) }),
    lines: z.array(z.object({ sku: filled(), quantity: z.int().positive(), price: z.number().positive() })),
  }),
);

export const zodSearch = z.compile(
  z.object({
    search: filled(),
    page: z.coerce.number().int().positive(),
    size: z.coerce.number().int().min(1).max(100),
    inStock: z.stringbool(),
  }),
);

const object = (properties) => ({ type: 'object', properties, required: Object.keys(properties) });
const text = { type: 'string', pattern: '\\S' };

export const jsonOrder = object({
  id: { type: 'string', format: 'uuid' },
  email: { type: 'string', format: 'email' },
  name: { type: 'string', minLength: 2, maxLength: 80 },
  age: { type: 'integer', minimum: 18, maximum: 120 },
  status: { type: 'string', enum: ['open', 'paid'] },
  address: object({ street: text, city: text, postalCode: { type: 'string', pattern: POSTAL_CODE.source } }),
  lines: {
    type: 'array',
    items: object({
      sku: text,
      quantity: { type: 'integer', exclusiveMinimum: 0 },
      price: { type: 'number', exclusiveMinimum: 0 },
    }),
  },
});

export const jsonSearch = object({
  search: text,
  page: { type: 'integer', exclusiveMinimum: 0 },
  size: { type: 'integer', minimum: 1, maximum: 100 },
  inStock: { type: 'boolean' },
});
