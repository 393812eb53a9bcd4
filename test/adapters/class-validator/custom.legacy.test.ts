import { Type } from 'class-transformer';
import * as cv from 'class-validator';
import { expect, it } from 'vitest';
import { ConvertAsync, DefinitionError, MustAsync, NonEmpty, parse, parseAsync } from 'verdict-dto';
import { useClassValidator } from 'verdict-dto/class-validator';
import { failures } from './failures.ts';

useClassValidator();

const custom = (name, validate, options?) => cv.ValidateBy({ name, validator: { validate } }, options);

it('resolves an async constraint through the container, and asks it only about values that passed the others', async () => {
  const asked = [];
  @cv.ValidatorConstraint({ name: 'isFree' })
  class IsFree {
    constructor(private taken) {}
    async validate(email) {
      asked.push(email);
      return !this.taken.includes(email);
    }
    defaultMessage() {
      return '$property is taken';
    }
  }
  class SignUp {
    @cv.IsEmail() @cv.Validate(IsFree) email!: string;
  }
  cv.useContainer({ get: (target) => target === IsFree && new IsFree(['ada@example.com']) }, { fallback: true });

  const { errors } = await parseAsync(SignUp, { email: 'ada@example.com' });
  expect(errors).toMatchObject([{ property: 'email', code: 'isFree', message: 'email is taken' }]);
  expect((await parseAsync(SignUp, { email: 'new@example.com' })).isValid).toBe(true);
  expect(failures(await parseAsync(SignUp, { email: 1 }))).toEqual(['email:isEmail']);
  expect(asked).toEqual(['ada@example.com', 'new@example.com']);
  expect(() => parse(SignUp, {})).toThrow(/parseAsync/);
});

it('awaits a constraint that did not say that it is async, and never skips it', async () => {
  class Basket {
    @custom('inStock', (sku) => Promise.resolve(sku !== 'gone'), { each: true }) skus!: string[];
  }
  expect((await parseAsync(Basket, { skus: ['a', 'b'] })).isValid).toBe(true);
  expect(failures(await parseAsync(Basket, { skus: ['a', 'gone'] }))).toEqual(['skus:inStock']);
  expect(() => parse(Basket, { skus: ['a'] })).toThrow(DefinitionError);
});

it('shows a constraint its converted siblings, later and faulty ones too', () => {
  class Period {
    @Type(() => Date) @cv.IsDate() end!: Date;
  }
  class Booking {
    @Type(() => Date) @custom('isBefore', (start, { object }) => start < object.period.end) start!: Date;
    @cv.ValidateNested() @Type(() => Period) period!: Period;
  }
  const book = (start, end) => failures(parse(Booking, { start, period: { end } }));
  expect(book('2030-01-01', '2030-01-02')).toEqual([]);
  expect(book('2030-01-03', '2030-01-02')).toEqual(['start:isBefore']);
  expect(book(undefined, 'soon')).toEqual(['start:isBefore', 'period.end:isDate']);
});

it('treats the exception of a constraint or a condition as that of any custom rule', async () => {
  const broken = () => {
    throw new Error('secret');
  };
  class Fragile {
    @custom('sync', broken) first!: string;
    @custom('async', async () => broken()) second!: string;
    @cv.ValidateIf(broken) @cv.IsString() third!: string;
  }
  await expect(parseAsync(Fragile, {})).rejects.toThrow('secret');
  const result = await parseAsync(Fragile, {}, { onRuleError: 'report' });
  expect(failures(result)).toEqual(['first:unexpected', 'second:unexpected', 'third:unexpected']);
});

it("honours a constraint's own validateIf and message function", () => {
  class Pay {
    @cv.IsBoolean() byCard!: boolean;
    @cv.Length(3, 3, { validateIf: (pay) => pay.byCard, message: ({ object }) => `By card: ${object.byCard}` })
    code!: string;
  }
  expect(parse(Pay, { byCard: false }).isValid).toBe(true);
  expect(parse(Pay, { byCard: true }).errors).toMatchObject([{ code: 'isLength', message: 'By card: true' }]);
});

it.each([
  [cv.ValidatePromise(), /Await the member first/],
  [cv.Validate(class Unregistered {}), /Add @ValidatorConstraint\(\)/],
  [
    cv.ValidateBy({
      name: 'equals',
      validator: { validate: (value, { object }) => value === object.other, defaultMessage: () => '$property differs' },
    }),
    /Give it one of its own/,
  ],
])('refuses what cannot be honoured (%#)', (decorator, fix) => {
  class Dto {}
  decorator(Dto.prototype, 'member');
  expect(() => parse(Dto, { member: 1 })).toThrow(fix);
});

it('judges an absent member that has an async rule of ours, beside an async conversion', async () => {
  class Transfer {
    @ConvertAsync(NonEmpty(), async (id) => id) account!: string;
    @cv.IsString() @MustAsync(async (note, _context) => note !== 'a') note!: string;
  }
  const failuresOf = async (input) => failures(await parseAsync(Transfer, { account: 'a', ...input }));
  expect(await failuresOf({})).toEqual(['note:isString']);
  expect(await failuresOf({ note: null })).toEqual(['note:isString']);
  expect(await failuresOf({ note: 'a' })).toEqual(['note:mustAsync']);
  expect(await failuresOf({ note: 'b' })).toEqual([]);
});
