// Compiled against the types that openapi-typescript makes of a sample's document, and run against that sample.
import createClient from 'openapi-fetch';
import type { paths } from './api.js';

export async function run(baseUrl: string) {
  const client = createClient<paths>({ baseUrl });
  const body = { reference: 'C-1', email: 'buyer@example.com', lines: [{ sku: 'TEA', quantity: 2 }] };

  const placed = await client.POST('/orders', { body });
  if (!placed.data) throw new Error(placed.error.title);
  const id: number = placed.data.id;
  const params = { path: { id } };
  const found = await client.GET('/orders/{id}', { params });
  const sku: string | undefined = found.data?.lines[0]?.sku;
  // @ts-expect-error An order has no such member.
  void found.data?.price;

  const taken = await client.POST('/orders', { body });
  // @ts-expect-error A delivery is standard or express.
  const refused = await client.POST('/orders', { body: { ...body, delivery: 'drone' } });
  // @ts-expect-error An id is a number.
  const mistyped = await client.GET('/orders/{id}', { params: { path: { id: 'first' } } });
  const pointer: string | undefined = refused.error?.errors[0]?.pointer;

  const cancelled = await client.DELETE('/orders/{id}', { params });
  const nothing: undefined = cancelled.data;
  const gone = await client.GET('/orders/{id}', { params });

  const calls = [placed, found, taken, refused, mistyped, cancelled, gone];
  return {
    statuses: calls.map(({ response }) => response.status),
    sku,
    pointer,
    nothing,
    code: gone.error?.errors[0]?.code,
  };
}

/** The statuses that the document lists. */
export const listed: [
  (keyof paths['/orders']['post']['responses'])[],
  (keyof paths['/orders/{id}']['delete']['responses'])[],
] = [
  [201, 400, 403, 404, 409, 413, 415],
  [204, 400, 404],
];
