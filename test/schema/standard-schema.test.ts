import { initTRPC } from '@trpc/server';
import { createHTTPServer } from '@trpc/server/adapters/standalone';
import { once } from 'node:events';
import { describe, expect, onTestFinished, test } from 'vitest';
import { DefinitionError, Email, Integer, Is, Max, MustAsync, parse, WireName } from 'verdict-dto';
import { standardSchema, toJsonSchema } from 'verdict-dto/schema';

class Booking {
  @WireName('e_mail') @Email() email!: string;
  @Integer() @Max(8, { severity: 'warning' }) guests!: number;
  @Is(Date) day!: Date;
}
class SignUp {
  @Is(String) @MustAsync(async (name, { context }) => !context.taken.includes(name), { code: 'taken' }) name!: string;
}
const booking = { e_mail: 'a@example.com', guests: 12, day: '2030-05-01' };

describe('validate', () => {
  const { validate } = standardSchema(Booking)['~standard'];

  test('gives the instance at once, and a warning does not fail it', () => {
    expect(validate(booking)).toStrictEqual({ value: parse(Booking, booking).unwrap() });
  });

  test('gives the errors, and only those, as issues', () => {
    expect(validate({ ...booking, e_mail: 'nope' })).toEqual({
      issues: [expect.objectContaining({ message: expect.stringContaining('Email'), path: ['e_mail'] })],
    });
  });

  test('waits for async rules, and takes options for one call over its own', async () => {
    const { validate } = standardSchema(SignUp, { context: { taken: ['ada'] } })['~standard'];
    expect(validate({ name: 'ada' })).toBeInstanceOf(Promise);
    expect((await validate({ name: 'ada' })).issues[0].code).toBe('taken');
    expect(await validate({ name: 'ada' }, { libraryOptions: { context: { taken: [] } } })).toEqual({
      value: { name: 'ada' },
    });
  });

  test('takes a rule', () => {
    expect(standardSchema(Integer(), { coerce: true })['~standard'].validate('2')).toEqual({ value: 2 });
  });
});

test('jsonSchema describes both sides, and throws for a target that it does not know', () => {
  const { jsonSchema } = standardSchema(Booking, { unknownKeys: 'reject' })['~standard'];
  const target = 'openapi-3.0';
  expect(jsonSchema.input({ target })).toEqual(toJsonSchema(Booking, { target, unknownKeys: 'reject' }));
  expect(jsonSchema.output({ target })).toEqual(toJsonSchema(Booking, { target, io: 'output' }));
  expect(() => jsonSchema.input({ target: 'draft-04' })).toThrow(DefinitionError);
});

test('a class that an import cycle left undefined is a DefinitionError', () => {
  expect(() => standardSchema(undefined)).toThrow(DefinitionError);
});

test('a tRPC router takes a DTO', async () => {
  const t = initTRPC.create({ errorFormatter: ({ shape, error }) => ({ ...shape, issues: error.cause?.issues }) });
  const router = t.router({
    book: t.procedure
      .input(standardSchema(Booking))
      .mutation(({ input }) => [input instanceof Booking, input.day.getUTCFullYear()]),
    signUp: t.procedure
      .input(standardSchema(SignUp, { context: { taken: ['ada'] } }))
      .mutation(({ input }) => input.name),
  });
  const server = createHTTPServer({ router }).listen(0, '127.0.0.1');
  onTestFinished(() => void server.close());
  await once(server, 'listening');
  async function call(name, input) {
    const request = { method: 'POST', headers: { 'content-type': 'application/json' }, body: JSON.stringify(input) };
    const response = await fetch(`http://127.0.0.1:${server.address().port}/${name}`, request);
    const { result, error } = await response.json();
    return [response.status, result?.data ?? error.issues.map(({ code }) => code)];
  }

  expect(await call('book', booking)).toEqual([200, [true, 2030]]);
  expect(await call('book', { ...booking, day: '2030-02-30' })).toEqual([400, ['type']]);
  expect(await call('signUp', { name: 'bob' })).toEqual([200, 'bob']);
  expect(await call('signUp', { name: 'ada' })).toEqual([400, ['taken']]);
});
