import { plainToInstance } from 'class-transformer';
import * as cv from 'class-validator';
import { expect, it } from 'vitest';
import { parse, validate } from 'verdict-dto';
import { useClassValidator } from 'verdict-dto/class-validator';
import { toJsonSchema } from 'verdict-dto/schema';
import { createAjv } from '../../schema/ajv.ts';

useClassValidator();

enum Size {
  Small,
  Large,
}
const UUID = '3f2b8c1e-5d4a-4e6f-9a7b-0c1d2e3f4a5b';

/** By decorator, the arguments before its options. Where it has several forms, each. */
const ARGUMENTS = {
  ArrayContains: [[['abc']]],
  ArrayMaxSize: [[1]],
  ArrayMinSize: [[2]],
  ArrayNotContains: [[['abc']]],
  Contains: [['b']],
  Equals: [[5], ['abc'], [null], [true]],
  IsByteLength: [[2, 4]],
  IsDivisibleBy: [[5]],
  IsEnum: [[Size], [{ Abc: 'abc' }], [['abc', 'ABC']]],
  IsHash: [['crc32']],
  IsIn: [[[5, 10]], [['abc', 5, null]], [[]]],
  IsInstance: [[Array]],
  IsNotIn: [[['abc', 5]]],
  IsNumber: [[], [{ maxDecimalPlaces: 0 }]],
  IsPassportNumber: [['US']],
  IsPostalCode: [['US']],
  IsUUID: [[], ['4'], ['loose']],
  Length: [[2], [2, 3]],
  Matches: [[/^abc$/], [/^abc$/i], ['^ABC$', 'i'], [/^[\w-.]+$/], [/^.{2}$/]],
  Max: [[5]],
  MaxDate: [[new Date(0)]],
  MaxLength: [[1]],
  Min: [[5]],
  MinDate: [[() => new Date(0)]],
  MinLength: [[2]],
  NotContains: [['b']],
  NotEquals: [[5]],
};

const VALUES = [
  ...[undefined, null, true, false, 0, 1, 5, -1, 2.5, 1e21, [], {}, { a: 1 }, ['abc'], ['abc', 'abc'], [5], [null]],
  ...['', ' ', 'abc', 'ABC', '5', '2.5', 'true', 'Small', '😀', '\ud800', 'ada@example.com', 'example.com'],
  ...['https://example.com', '192.0.2.1', '2030-01-31', '2030-01-31T10:00:00Z', '+32470123456', '90210', '{"a":1}'],
  ...[UUID, UUID.replace('4e6f', '0e6f'), 'deadbeef', '#abc', 'BE', 'UTC', '1.2.3', '12:30', '1,2', 'x'.repeat(300)],
];

const cases = Object.keys(cv)
  .filter((name) => /^(Is|Array|Min|Max|Not|Allow|Contains|Equals|Length|Matches)/.test(name))
  .flatMap((name) => (ARGUMENTS[name] ?? [[]]).map((args) => [name, args]));

function classWith(decorator, { each }) {
  class Dto {}
  decorator(Dto.prototype, 'value');
  if (each) {
    // Each decorator takes its options in another place.
    cv.getMetadataStorage().getTargetValidationMetadatas(Dto, '', false, false)[0].each = true;
    cv.IsArray()(Dto.prototype, 'value');
  }
  return Dto;
}

function theirFailures(instance) {
  try {
    return Object.entries(cv.validateSync(instance)[0]?.constraints ?? {});
  } catch {
    return undefined;
  }
}

const ajv = createAjv();

it('covers the decorators of class-validator', () => {
  expect(cases.length).toBeGreaterThan(110);
});

it.each(cases)('%s(%j) judges as before, and its schema refuses nothing that passes', (name, args) => {
  for (const each of [false, true]) {
    const Dto = classWith(cv[name](...args), { each });
    const fitsSchema = ajv.compile(toJsonSchema(Dto));
    for (const value of VALUES) {
      const input = JSON.parse(JSON.stringify({ value: each ? [value] : value }));
      const instance = plainToInstance(Dto, input);
      const expected = theirFailures(instance);
      const parsed = parse(Dto, input);
      for (const result of [parsed, validate(instance)]) {
        const found = result.errors.map(({ code, message }) => [code, message]);
        if (expected) expect({ input, found }).toEqual({ input, found: expected });
        else expect(result.isValid).toBe(false);
      }
      if (!parsed.isValid) continue;
      expect({ input, fits: fitsSchema(input) }).toEqual({ input, fits: true });
      if (value?.trim?.()) expect(parse(Dto, input, { coerce: true }).messages).toEqual([]);
    }
  }
});
