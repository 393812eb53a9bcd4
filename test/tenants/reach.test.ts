import {
  AnyOf,
  Convert,
  defineRule,
  DefinitionError,
  Integer,
  IntersectionOf,
  Is,
  Max,
  Nested,
  NonEmpty,
  OmitOf,
  Optional,
  Override,
  parse,
  parseAsync,
  PartialOf,
  Pattern,
  PickOf,
  Positive,
  Required,
  Union,
  WireName,
} from 'verdict-dto';
import nl from 'verdict-dto/locales/nl';
import { toJsonSchema } from 'verdict-dto/schema';
import { describe, expect, test } from 'vitest';
import { Address, brief, Everything, minName, refusalOf, SignUp, tenantsWith } from './models.js';

const rulesOf = async (rows, options) => ({ rules: (await tenantsWith(rows, options)).for() });
const postalCode = { model: 'Address', member: 'postalCode', rule: 'required' };

describe('rows reach', () => {
  test('nested classes and items, which need not be listed', async () => {
    const input = { name: 'Ada', address: { city: 'A' }, earlier: [{ city: 'B', postalCode: '1' }, { city: 'C' }] };
    expect(brief(parse(SignUp, input, await rulesOf([postalCode])))).toEqual([
      'address.postalCode required',
      'earlier[1].postalCode required',
    ]);
  });

  test('the classes of a union, under wire names', async () => {
    class Cat {
      @WireName('cat_name') @NonEmpty() name!: string;
    }
    class Owner {
      @Union('kind', { cat: () => Cat }) pet!: Cat;
    }
    const options = await rulesOf([minName(3, { model: 'Cat' })], { models: { Owner } });
    expect(brief(parse(Owner, { pet: { kind: 'cat', cat_name: 'Bo' } }, options))).toEqual(['pet.cat_name minLength']);
  });

  test('subclasses, unless they start afresh', async () => {
    class Child extends SignUp {}
    class Fresh extends SignUp {
      @Override() @NonEmpty() override name = '';
    }
    class Grandchild extends Fresh {}
    const options = await rulesOf([minName(5), minName(4, { model: 'Fresh' })], { models: { SignUp, Fresh } });
    const least = (target) => parse(target, { name: 'Ada' }, options).errors.map(({ params }) => params.min);
    expect([SignUp, Child, Fresh, Grandchild].map(least)).toEqual([[5], [5], [4], [4]]);
  });

  test('derived classes, so that a PATCH is no way round them', async () => {
    const options = await rulesOf([minName(5), { model: 'SignUp', member: 'email', rule: 'required' }]);
    class Patch extends PartialOf(SignUp) {}
    const check = (target) => brief(parse(target, { name: 'Ada', city: 'A' }, options));
    expect(check(Patch)).toEqual(['name minLength']);
    expect(check(PickOf(SignUp, ['email']))).toEqual(['email required']);
    expect(check(IntersectionOf(Address, SignUp))).toEqual(['name minLength', 'email required']);
  });

  test('a derived class with a comparison only where it has both members and does not drop it', async () => {
    const options = await rulesOf([
      { model: 'Everything', member: 'again', rule: 'sameAs', params: { other: 'text' } },
    ]);
    const check = (target) => brief(parse(target, { text: 'a', again: 'b' }, options));
    expect(check(PartialOf(Everything))).toEqual(['again sameAs']);
    expect(check(PartialOf(Everything, { crossRules: 'drop' }))).toEqual([]);
    expect(check(OmitOf(Everything, ['text']))).toEqual([]);
  });

  test('toJsonSchema', async () => {
    const options = await rulesOf([minName(5), postalCode]);
    expect(toJsonSchema(SignUp, options).properties.name).toMatchObject({ minLength: 5, maxLength: 20 });
    expect(toJsonSchema(Address, options).required).toEqual(['city', 'postalCode']);
    expect(toJsonSchema(Address).required).toEqual(['city']);
  });
});

describe('beside the decorators', () => {
  class Account {
    @Optional() @Pattern(/^[a-z]+$/) slug?: string;
    @Optional() @Convert(Is(String), Number) @Is(Number) seats?: number;
    @Optional() @Convert(Is(String), Number) untyped?: number;
    @Required({ message: 'Which plan?' }) @NonEmpty() plan!: string;
  }
  const on = (member, rule, params) => ({ model: 'Account', member, rule, params });
  const models = { Account };

  test('cleaning goes first, so that no value comes out that they would refuse', async () => {
    const options = await rulesOf([on('slug', 'upperCase')], { models });
    expect(brief(parse(Account, { plan: 'a', slug: 'abc' }, options))).toEqual(['slug pattern']);
  });

  test('a check applies to what a conversion gives, where the class states its type', async () => {
    const options = await rulesOf([on('seats', 'max', { max: 5 })], { models });
    expect(brief(parse(Account, { plan: 'a', seats: '6' }, options))).toEqual(['seats max']);
    expect((await refusalOf([on('untyped', 'positive')], { models })).errors[0].message).toContain('change the type');
  });

  test('required keeps their wording, and a row without a message is translated', async () => {
    const options = await rulesOf([on('plan', 'required'), on('plan', 'minLength', { min: 3 })], { models });
    expect(parse(Account, {}, options).errors[0].message).toBe('Which plan?');
    expect(parse(Account, { plan: 'a' }, { ...options, locale: nl }).errors[0].message).toContain('3 tekens');
  });
});

describe('custom rules', () => {
  const Even = defineRule<number>({ code: 'even', type: Number, test: (value) => value % 2 === 0 });
  const DivisibleBy = defineRule<number, { divisor: number }>({
    code: 'divisibleBy',
    type: Number,
    message: '{label} must be divisible by {divisor}.',
    test: (value, { params }) => value % params.divisor === 0,
  });
  const Free = defineRule<string>({ code: 'free', type: String, testAsync: async (value) => value !== 'taken' });
  class Divisor {
    @Integer() @Positive() divisor!: number;
  }
  const customRules = {
    even: Even,
    divisibleBy: { params: Divisor, create: DivisibleBy },
    free: Free,
    loosen: Optional,
  };
  const onAge = (rule, rest) => ({ model: 'SignUp', member: 'age', rule, ...rest });
  const free = { model: 'Address', member: 'city', rule: 'free' };

  test('take the params and options of their rows', async () => {
    const rows = [onAge('even', { severity: 'warning' }), onAge('divisibleBy', { params: { divisor: 5 } })];
    const { messages } = parse(SignUp, { name: 'Ada', age: 7 }, await rulesOf(rows, { customRules }));
    expect(messages).toMatchObject([{ code: 'even', severity: 'warning' }, { message: 'Age must be divisible by 5.' }]);
  });

  test('have their params checked, and cannot loosen a member', async () => {
    const rows = [
      onAge('divisibleBy', { params: { divisor: 0 } }),
      onAge('even', { params: { a: 1 } }),
      { model: 'SignUp', member: 'name', rule: 'loosen' },
    ];
    expect(brief(await refusalOf(rows, { customRules }))).toEqual([
      'rules[0].params.divisor positive',
      'rules[1].params unknownKey',
      'rules[2].rule unfitRule',
    ]);
  });

  test('may be async only where the application allows it', async () => {
    expect((await refusalOf([free], { customRules })).errors[0].message).toContain('allowAsync');
    const options = await rulesOf([free], { customRules, allowAsync: true });
    expect(brief(await parseAsync(Address, { city: 'taken' }, options))).toEqual(['city free']);
  });

  test('may not be async inside an AnyOf', async () => {
    class Parcel {
      @AnyOf(Is(String), Nested(() => Address)) to!: unknown;
    }
    const refusal = await refusalOf([free], { models: { Parcel }, customRules, allowAsync: true });
    expect(refusal.errors[0].message).toContain('needs a verdict at once');
  });

  test.each([
    [{ customRules: { email: Even } }, 'is a built-in rule'],
    [{ customRules: { small: Max(5) } }, 'a function that makes the rule'],
    [{ customRules: { small: { create: Even } } }, '{ params: Class, create }'],
    [{ models: [SignUp] }, 'by name'],
    [{ models: { Bare: class Bare {} } }, 'Bare has no rules'],
    [{ source: 'rules.json' }, 'jsonFile'],
    [{ interval: 0 }, 'interval'],
    [{ interval: Infinity }, 'interval'],
    [{ maxCached: 0 }, 'maxCached'],
  ])("a programmer's mistake names its fix: %#", async (options, fix) => {
    const error = await tenantsWith([], options).catch((thrown) => thrown);
    expect(error).toBeInstanceOf(DefinitionError);
    expect(error.message).toContain(fix);
  });
});
