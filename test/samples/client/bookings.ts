// Compiled against the types of a document with the schemas that a generator finds hard, and run against its server.
import createClient from 'openapi-fetch';
import type { components, paths } from './api.js';

type Booking = components['schemas']['Booking'];
type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;

export const types: [
  Same<Booking['at'], string>,
  Same<Booking['code'], string>,
  Same<Booking['emoji'], string | undefined>,
  Same<Booking['seats'], number | undefined>,
  Same<Booking['until'], string | null | undefined>,
  Same<Booking['tags'], string[] | undefined>,
  Same<Booking['email'], string | undefined>,
] = [true, true, true, true, true, true, true];

export async function run(baseUrl: string) {
  const client = createClient<paths>({ baseUrl });
  const base = { at: '2030-05-06T10:30:00Z', code: 'B-1!' };
  const pet = { kind: 'cat', lives: 9 } as const;

  const booked = await client.POST('/bookings', { body: { ...base, email: 'a@example.com', pet } });
  const id: number | undefined = booked.data?.id;
  // @ts-expect-error One of email and phone is needed.
  const unreachable = await client.POST('/bookings', { body: base });
  // @ts-expect-error A cat has lives.
  const lifeless = await client.POST('/bookings', { body: { ...base, phone: '+31201234567', pet: { kind: 'cat' } } });

  const query = { tag: ['a', 'b'], size: { width: 3 }, page: 1 };
  const searched = await client.GET('/search', { params: { query } });
  return { id, statuses: [unreachable.response.status, lifeless.response.status], search: searched.data };
}
