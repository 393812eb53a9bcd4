import { describe, expect, test } from 'vitest';
import * as v from 'verdict-dto';
import nl from 'verdict-dto/locales/nl';
import { toJsonSchema } from 'verdict-dto/schema';

const { ArrayOf, Describe, Email, Is, Label, MinLength, Nested, NonEmpty, Nullable, Optional, Range, WireName } = v;

function schemaOf(target, options?) {
  const { $schema, ...schema } = toJsonSchema(target, options);
  return schema;
}

describe('a class', () => {
  class Line {
    @NonEmpty() sku!: string;
    @v.Integer() @v.Positive() quantity: number = 1;
  }
  @Describe('An order to place.')
  class Order {
    @WireName('e_mail') @Label('E-mail') @Describe('Gets the receipt.', { example: 'a@b.nl' }) @Email() email!: string;
    @NonEmpty() @ArrayOf(Nested(() => Line)) lines!: Line[];
    @Optional() @Nullable() @MinLength(3) coupon?: string | null;
    @v.WriteOnly() @Is(String) pin: string = '0000';
  }

  test('has its wire names, defaults and descriptions', () => {
    expect(toJsonSchema(Order)).toStrictEqual({
      $schema: 'https://json-schema.org/draft/2020-12/schema',
      type: 'object',
      description: 'An order to place.',
      properties: {
        e_mail: {
          title: 'E-mail',
          description: 'Gets the receipt.',
          examples: ['a@b.nl'],
          type: 'string',
          format: 'idn-email',
        },
        lines: {
          type: 'array',
          minItems: 1,
          items: {
            type: 'object',
            properties: {
              sku: { type: 'string', minLength: 1, pattern: '\\S' },
              quantity: { type: 'integer', exclusiveMinimum: 0, default: 1 },
            },
            required: ['sku'],
          },
        },
        coupon: { type: ['string', 'null'], minLength: 3 },
        pin: { type: 'string', writeOnly: true },
      },
      required: ['e_mail', 'lines'],
    });
  });

  test('as output lacks its write-only members and always has those with a default', () => {
    expect(Object.keys(schemaOf(Order, { io: 'output' }).properties)).toEqual(['e_mail', 'lines', 'coupon']);
    expect(schemaOf(Line, { io: 'output' }).required).toEqual(['sku', 'quantity']);
  });

  test('is closed only where unknown keys are rejected', () => {
    expect(schemaOf(Line, { unknownKeys: 'reject' }).additionalProperties).toBe(false);
    expect(schemaOf(Line, { unknownKeys: 'warn' })).not.toHaveProperty('additionalProperties');
  });

  test('gives data that the caller may change', () => {
    const before = JSON.stringify(toJsonSchema(Order));
    const changed = toJsonSchema(Order);
    changed.properties.lines.items.properties.sku.type = 'number';
    changed.properties.e_mail.examples.push('x');
    expect(JSON.stringify(toJsonSchema(Order))).toBe(before);
  });

  test('shows no default that differs each time, and requires a member whose default is refused', () => {
    let count = 0;
    class Draft {
      @Is(Number) serial: number = ++count;
      @Is(Date) at: Date = new Date();
      @NonEmpty() name: string = '';
    }
    const { properties, required } = schemaOf(Draft);
    expect(Object.values(properties).filter((member) => 'default' in member)).toEqual([]);
    expect(required).toEqual(['name']);
  });

  test('keeps a wire name that Object.prototype has too', () => {
    class Odd {
      @WireName('__proto__') @Is(Number) a!: number;
      @WireName('constructor') @Is(Number) b!: number;
      @WireName('toJSON') @Is(Number) c!: number;
    }
    for (const target of ['draft-2020-12', 'draft-07', 'openapi-3.0']) {
      expect(Object.keys(schemaOf(Odd, { target }).properties)).toEqual(['__proto__', 'constructor', 'toJSON']);
    }
  });

  test('has the rules of the groups and of the rule set that it is asked for', () => {
    class SignUp {
      @MinLength(3) @MinLength(8, { groups: ['admin'] }) name!: string;
    }
    const extra = new Map([['name', [v.MaxLength(10)]]]);
    const rules = { rulesFor: (target) => (target === SignUp ? extra : undefined) };
    expect(schemaOf(SignUp, { groups: ['admin'] }).properties.name).toEqual({ type: 'string', minLength: 8 });
    expect(schemaOf(SignUp, { rules }).properties.name).toEqual({ type: 'string', minLength: 3, maxLength: 10 });
    expect(schemaOf(SignUp).properties.name).toEqual({ type: 'string', minLength: 3 });
  });

  test('says which members must be given', () => {
    @v.ExactlyOneOf('email', 'phone')
    class Contact {
      @Optional() @Email() email?: string;
      @Optional() @WireName('tel') @Is(String) phone?: string;
    }
    expect(schemaOf(Contact).oneOf).toEqual(
      ['email', 'tel'].map((name) => ({
        type: 'object',
        properties: { [name]: { type: 'string' } },
        required: [name],
      })),
    );
  });
});

describe('a rule', () => {
  const text = { type: 'string' };
  test.each([
    ['the tighter of two bounds', v.AllOf(Range(1, 9), v.Max(5)), { type: 'number', minimum: 1, maximum: 5 }],
    [
      'two patterns',
      v.AllOf(v.StartsWith('a.'), v.EndsWith('z')),
      { ...text, pattern: '^a\\.', allOf: [{ ...text, pattern: 'z$' }] },
    ],
    ['a nullable list of values', v.AllOf(Nullable(), v.OneOf(['a'])), { type: ['string', 'null'], enum: ['a', null] }],
    ['a set', v.SetOf(Is(String)), { type: 'array', items: text, uniqueItems: true }],
    [
      'a record',
      v.RecordOf(Is(String), { keys: MinLength(2) }),
      { type: 'object', additionalProperties: text, propertyNames: { ...text, minLength: 2 } },
    ],
    ['a negation', v.Not(v.StartsWith('_')), { ...text, not: { pattern: '^_' } }],
    ['a revealed operand', v.Equals('yes', { reveal: true }), { ...text, enum: ['yes'] }],
    ['no other operand', v.Equals('secret'), text],
    [
      'no custom predicate',
      v.AllOf(
        Is(String),
        v.Must(() => false),
      ),
      text,
    ],
    ['no pattern with flags', v.Pattern(/^a$/i), text],
    ['no negation of a format', v.Not(Email()), text],
    ['no fraction as a step', v.MultipleOf(0.01), { type: 'number' }],
    ['a pattern without its needless escapes', v.Pattern(new RegExp('^a\\@b$')), { ...text, pattern: '^a@b$' }],
  ])('gives %s', (_, rule, expected) => {
    expect(schemaOf(rule)).toStrictEqual(expected);
  });

  test('of the user gives the keywords that it was defined with', () => {
    const Even = v.defineRule({ code: 'even', type: Number, test: (n) => n % 2 === 0, schema: { multipleOf: 2 } });
    expect(schemaOf(Even())).toEqual({ type: 'number', multipleOf: 2 });
  });

  test('that warns is described, in the language asked for, and not enforced', () => {
    const rule = Range(1, 100, { severity: 'warning' });
    const [english, dutch] = [undefined, nl].map((locale) => v.parse(rule, 0, { locale }).warnings[0].message);
    expect(schemaOf(rule)).toEqual({ type: 'number', description: `Warning: ${english}` });
    expect(schemaOf(rule, { locale: nl }).description).toContain(dutch);
  });

  test('after cleaning binds the output, and the input only as far as it follows', () => {
    const rule = v.AllOf(v.Trim(), v.Length(2, 5));
    expect(schemaOf(rule)).toEqual({ ...text, minLength: 2, description: expect.stringMatching(/^Once read: .*5/) });
    expect(schemaOf(rule, { io: 'output' })).toEqual({ ...text, minLength: 2, maxLength: 5 });
  });

  test('that converts has two sides', () => {
    const rule = v.AllOf(v.Convert(v.Pattern(/^\d+$/), Number), v.Max(9));
    expect(schemaOf(rule)).toEqual({ ...text, pattern: '^\\d+$' });
    expect(schemaOf(rule, { io: 'output' })).toEqual({ type: 'number', maximum: 9 });
  });
});

test.each([
  [{ target: 'draft-04' }, /draft-2020-12/],
  [{ io: 'both' }, /'input' or 'output'/],
  [{ groups: 'admin' }, /list/],
])('the options %j are a DefinitionError', (options, text) => {
  expect(() => toJsonSchema(Email(), options)).toThrow(v.DefinitionError);
  expect(() => toJsonSchema(Email(), options)).toThrow(text);
});

test.each([[undefined], [class Bare {}], [Email], [{}]])('the target %o is a DefinitionError', (target) => {
  expect(() => toJsonSchema(target)).toThrow(v.DefinitionError);
});
