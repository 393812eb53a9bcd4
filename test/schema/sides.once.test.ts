import { Exclude } from 'class-transformer';
import { expect, test } from 'vitest';
import * as v from 'verdict-dto';
import { toJsonSchema } from 'verdict-dto/schema';
import { createAjv } from './ajv.js';

class Post {
  @v.ReadOnly() @v.Integer() id!: number;
  @v.NonEmpty() title!: string;
  @v.ReadOnly() @v.Optional() @v.WireName('edited_at') @v.Is(Date) editedAt?: Date;
}

test('a read-only member is never asked for, and is in the output in its place', () => {
  expect(toJsonSchema(Post)).toMatchObject({ required: ['title'] });
  expect(Object.keys(toJsonSchema(Post).properties)).toEqual(['title']);
  const { properties, required } = toJsonSchema(Post, { io: 'output' });
  expect(Object.keys(properties)).toEqual(['id', 'title', 'edited_at']);
  expect([properties.id, required]).toEqual([{ type: 'integer', readOnly: true }, ['id', 'title']]);
});

test('a closed schema agrees with parse on input that has a read-only member', () => {
  const [input, options] = [{ id: 1, title: 'Tea' }, { unknownKeys: 'reject' }];
  expect(createAjv().validate(toJsonSchema(Post, options), input)).toBe(v.parse(Post, input, options).isValid);
});

test('the output has what serialize sends, also for a class that could not be parsed', () => {
  class User {
    @v.Email() email!: string;
    @Exclude({ toClassOnly: true }) @v.Integer() rank!: number;
    @v.WriteOnly() hash!: unknown;
  }
  const sent = v.serialize(User, { email: 'a@example.com', rank: 1, hash: 'x' });
  const { properties, required } = toJsonSchema(User, { io: 'output' });
  expect(Object.keys(properties)).toEqual(Object.keys(sent));
  expect([properties.rank, required]).toEqual([{ type: 'integer' }, ['email']]);
});

test.each([
  '2032-02-03T10:00:00+0200',
  '2032-02-03 10:00:00+00',
  '2032-02-03 10:00:00.123456-03:30',
  '2032-02-03 10:00Z',
  '2032-02-03T10:00-05',
  '2032-02-03T10:00',
  '2032-02-03 10:00:00',
  '2032-02-03T10:00:00.5',
  '2032-02-30T10:00:00Z',
  '2032-02-03T10:00:00 02:00',
  '2032-02-03T10',
])('the schema of a Date agrees with parse on %s, with and without a time zone', (text) => {
  for (const options of [{}, { timeZone: 'Europe/Amsterdam' }]) {
    expect(createAjv().validate(toJsonSchema(v.Is(Date), options), text)).toBe(
      v.parse(v.Is(Date), text, options).isValid,
    );
  }
});

test('wireCase names members, tags and the members of counts, but leaves a wire name', () => {
  @v.ExactlyOneOf('homePhone', 'workPhone')
  class Contact {
    @v.Optional() @v.E164() homePhone?: string;
    @v.Optional() @v.WireName('workTel') @v.E164() workPhone?: string;
  }
  const rule = v.Union('contactKind', { phone: () => Contact });
  const schema = toJsonSchema(rule, { wireCase: 'kebab', examples: true });
  const [example] = schema.oneOf[0].examples;
  expect(Object.keys(schema.oneOf[0].properties)).toEqual(['home-phone', 'workTel', 'contact-kind']);
  expect(v.parse(rule, example, { wireCase: 'kebab' }).errors).toEqual([]);
  expect(createAjv().validate(schema, example)).toBe(true);
  expect(() => toJsonSchema(rule, { wireCase: 'camel' })).toThrow(v.DefinitionError);
});

test('a default that is an instance is shown in the wireCase', () => {
  class Paging {
    @v.Integer() pageSize: number = 20;
  }
  class Search {
    @v.Nested(() => Paging) paging: Paging = new Paging();
  }
  expect(toJsonSchema(Search, { wireCase: 'snake' }).properties.paging.default).toEqual({ page_size: 20 });
});
