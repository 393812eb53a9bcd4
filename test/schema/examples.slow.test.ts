import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import * as v from 'verdict-dto';
import { openApiComponents, toJsonSchema } from 'verdict-dto/schema';
import { createAjv } from './ajv.js';
import { exampleClasses } from './example-classes.js';
import { models } from './generated.js';
import { madeUp } from './made-up.js';

const exampleOf = (rule) => toJsonSchema(rule, { examples: true }).examples?.[0];

describe.each(exampleClasses.map((target) => [target.name, target]))('%s', (_, target) => {
  test('passes with its examples, by its rules and by its schema', () => {
    const schema = toJsonSchema(target, { examples: true });
    const body = madeUp(schema);
    expect(v.parse(target, body).messages, JSON.stringify(body)).toEqual([]);
    expect(createAjv().validate(schema, body)).toBe(true);
  });
});

test('the example of a generated rule passes that rule', () => {
  const found = fc
    .sample(models({ exact: true }), { seed: 3, numRuns: 400 })
    .filter(({ rule }) => exampleOf(rule) !== undefined);
  for (const { rule } of found) {
    expect(v.parse(rule, exampleOf(rule)).errors, JSON.stringify(toJsonSchema(rule, { examples: true }))).toEqual([]);
  }
  expect(found.length).toBeGreaterThan(50);
});

test('OpenAPI has examples for input, and plain JSON Schema has none unless asked', () => {
  const Mail = v.defineRules(class Mail {}, { to: [v.Email()] });
  expect(openApiComponents(Mail).schemas.Mail.properties.to.examples).toEqual(['user@example.com']);
  expect(toJsonSchema(Mail, { target: 'openapi-3.0', examples: true }).properties.to.example).toBe('user@example.com');
  for (const schema of [
    toJsonSchema(Mail),
    openApiComponents(Mail, { io: 'output' }),
    openApiComponents(Mail, { examples: false }),
  ]) {
    expect(JSON.stringify(schema)).not.toContain('example');
  }
});

test('an example from Describe goes first, and one without a warning is preferred', () => {
  expect(exampleOf(v.AllOf(v.Describe('Where to.', { example: 'a@b.nl' }), v.Email()))).toBe('a@b.nl');
  expect(exampleOf(v.AllOf(v.Positive(), v.Min(50, { severity: 'warning' })))).toBe(50);
});

test('there is no example where none passes, and a hidden operand does not become one', () => {
  expect(exampleOf(v.AllOf(v.Email(), v.MaxLength(3)))).toBeUndefined();
  expect(exampleOf(v.Equals('open sesame'))).toBeUndefined();
  expect(exampleOf(v.Pattern(/^((a{999}){999}){999}$/))).toBeUndefined();
});

test("making examples calls none of a program's callbacks", () => {
  const calls = [];
  const note = (value) => calls.push(value);
  const rules = [
    v.Must(note),
    v.MustAsync(async (value) => note(value)),
    v.When(note, v.MinLength(2)),
    v.Convert(v.Is(String), note),
  ];
  expect(exampleOf(v.AllOf(v.Email(), ...rules))).toBe('user@example.com');
  expect(calls).toEqual([]);
});
