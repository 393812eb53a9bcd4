import { Expose, plainToInstance, Transform, Type } from 'class-transformer';
import * as cv from 'class-validator';
import { describe, expect, it } from 'vitest';
import * as v from 'verdict-dto';
import { toValidationErrors, useClassValidator } from 'verdict-dto/class-validator';
import { parseRequest } from 'verdict-dto/http';
import { toJsonSchema } from 'verdict-dto/schema';
import { failures } from './failures.ts';

const { parse, validate } = v;
useClassValidator();

class Address {
  @cv.IsString() @cv.MinLength(2) city!: string;
}

class User {
  @cv.IsEmail() email!: string;
  @cv.IsOptional() @cv.IsInt() @cv.Min(18, { context: { reason: 'age' } }) age?: number;
  @cv.ValidateNested() @Type(() => Address) home!: Address;
  @cv.IsOptional() @cv.ValidateNested({ each: true }) @Type(() => Address) others?: Address[];
  @cv.IsString({ each: true }) tags: string[] = [];
  @Type(() => Date) createdAt?: Date;
}
const user = { email: 'ada@example.com', home: { city: 'Gent' } };

describe('a class as it is', () => {
  it('gives instances, with defaults and without what has no rule', () => {
    const value = parse(User, { ...user, others: [user.home], createdAt: '2030-01-01', role: 'root' }).unwrap();
    expect(Object.keys(value).sort()).toEqual(['email', 'home', 'others', 'tags']);
    expect([value, value.home, value.others[0]].map((part) => part.constructor)).toEqual([User, Address, Address]);
  });

  it('reports under flat paths, with the names and texts of the constraints', () => {
    expect(parse(User, { ...user, others: [user.home, { city: 'G' }] }).errors).toEqual([
      v.Message.error('city must be longer than or equal to 2 characters', {
        code: 'minLength',
        path: ['others', 1, 'city'],
        params: { min: 2 },
      }),
    ]);
  });

  it('gives the old tree of errors', () => {
    const input = { email: 1, age: 2, home: {}, others: [{ city: 'G' }], extra: 1 };
    const options = { whitelist: true, forbidNonWhitelisted: true, validationError: { target: false, value: false } };
    const instance = plainToInstance(User, input);
    delete instance.createdAt;
    const [extra, ...rest] = cv.validateSync(instance, options);
    const errors = toValidationErrors(parse(User, input, { unknownKeys: 'reject' }));
    expect(errors).toEqual([...rest, Object.assign(extra, { children: [] })]);
    expect(errors[0]).toBeInstanceOf(cv.ValidationError);
  });

  it('keeps a value that holds a token as text', () => {
    class Note {
      @cv.MaxLength(1, { message: '$value {label} is too long for $property' }) text!: string;
    }
    expect(parse(Note, { text: '$& $property' }).errors[0].message).toBe('$& $property {label} is too long for text');
  });

  it('refuses text on which a constraint of class-validator throws', () => {
    expect(failures(parse(User, { ...user, email: '\ud800@example.com' }))).toEqual(['email:isEmail']);
  });

  it('stops at the first constraint of a member when asked', () => {
    expect(failures(parse(Address, { city: 1 }, { stopAtFirstError: 'member' }))).toEqual(['city:minLength']);
  });

  it('refuses an object with no rule in the groups', () => {
    expect(failures(parse(Address, { city: 'Gent' }, { groups: ['other'] }))).toEqual([':unknownValue']);
  });

  it('takes a rule whose type differs from the declared one', () => {
    class Event {
      @cv.IsDateString() at!: Date;
    }
    expect(parse(Event, { at: '2030-01-01' }).unwrap().at).toBe('2030-01-01');
  });

  it('renames and transforms', () => {
    class Search {
      @Expose({ name: 'q' }) @Transform(({ value }) => value.trim()) @cv.MinLength(2) term!: string;
    }
    expect(parse(Search, { q: ' ab ' }).unwrap().term).toBe('ab');
    expect(failures(parse(Search, { q: ' a ' }))).toEqual(['q:minLength']);
  });

  it('checks instances by their own class, cycles included', () => {
    class Node {
      @cv.IsInt() id!: number;
      @cv.ValidateNested() links: Node[] = [];
    }
    const [first, second] = [1, 'two'].map((id) => Object.assign(new Node(), { id }));
    first.links.push(second, {});
    second.links.push(first);
    expect(failures(validate(first))).toEqual(
      expect.arrayContaining(['links[0].id:isInt', 'links[1]:nestedValidation']),
    );
    expect(() => parse(Node, {})).toThrow(/Node\.links: .*Add @Type/);
  });

  it('reads queries and forms', async () => {
    class Filter {
      @cv.IsInt() page: number = 1;
      @cv.IsBoolean() open!: boolean;
      @cv.IsInt({ each: true }) ids!: number[];
      @cv.IsOptional() @cv.ValidateNested() @Type(() => Address) near?: Address;
    }
    const query = (text) => parseRequest(Filter, new Request(`http://localhost/?${text}`), { from: 'query' });
    expect((await query('page=&open=false&ids=7&near.city=Gent')).unwrap()).toEqual({
      page: 1,
      open: false,
      ids: [7],
      near: { city: 'Gent' },
    });
    expect(failures(await query('page=0x10&open=banana&ids=1&ids=x'))).toEqual([
      'page:isInt',
      'open:isBoolean',
      'ids:isInt',
    ]);
    expect(parse(Filter, {}, { coerce: 'form' }).unwrap()).toEqual({ page: 1, open: false, ids: [] });
    expect(failures(parse(Filter, { page: '2', open: true, ids: [] }))).toEqual(['page:isInt']);
  });

  it('has a JSON Schema', () => {
    expect(toJsonSchema(User)).toMatchObject({
      required: ['email', 'home'],
      properties: {
        email: { type: 'string', format: 'idn-email' },
        age: { type: ['integer', 'null'], minimum: 18 },
        home: { properties: { city: { type: 'string', minLength: 2 } } },
        tags: { type: 'array', items: { type: 'string' }, default: [] },
      },
    });
  });
});

describe('data of the wrong shape', () => {
  class Cat {
    @cv.IsInt() lives!: number;
  }
  class Visit extends User {
    @cv.IsOptional()
    @cv.ValidateNested()
    @Type(() => Cat, { discriminator: { property: 'kind', subTypes: [{ name: 'cat', value: Cat }] } })
    pet?: Cat;
    @cv.IsOptional() @Type(() => Date) @cv.IsDate() at?: Date;
    @cv.IsOptional() @Type(() => Number) @cv.IsNotEmpty() guests?: number;
    @cv.IsOptional() @Type(() => Address) billing?: Address;
  }

  it.each([
    [{ home: [] }, 'home:type'],
    [{ home: undefined }, 'home:required'],
    [{ others: [[]] }, 'others[0]:type'],
    [{ others: user.home }, 'others:type'],
    [{ tags: 'a' }, 'tags:type'],
    [{ pet: { kind: 'eel', lives: 1 } }, 'pet.kind:union'],
    [{ at: '2023-02-30' }, 'at:isDate'],
    [{ guests: '0x10' }, 'guests:type'],
    [{ billing: { city: 'G' } }, 'billing.city:minLength'],
  ])('%j passes class-validator, and not us', (change, expected) => {
    const input = { ...user, ...change };
    expect(failures(parse(Visit, input))).toEqual([expected]);
    expect(cv.validateSync(plainToInstance(Visit, input))).toEqual([]);
  });
});

describe('both kinds of decorator in one class', () => {
  @v.Check((order) => (order.quantity > order.limit ? v.Message.info('Over the limit.') : undefined))
  class Order {
    @cv.IsInt() @v.Range(1, 100, { severity: 'warning' }) quantity!: number;
    @v.Positive() limit: number = 500;
    @v.Trim() @cv.IsEmail() email!: string;
    @cv.IsOptional() @v.SameAs('email') again?: string;
    @cv.IsOptional() @cv.IsString() @v.RequiredWhen((order) => order.quantity === 7) reason?: string;
  }
  const order = { quantity: 1, email: ' ada@example.com ' };

  it.each([
    [{ again: 'ada@example.com' }, []],
    [{ again: null }, []],
    [{ quantity: 501 }, ['quantity:range', ':custom']],
    [{ quantity: 'many' }, ['quantity:isInt']],
    [{ quantity: undefined, limit: 0 }, ['limit:positive', 'quantity:isInt']],
    [{ again: 'other' }, ['again:sameAs']],
    [{ again: 5 }, ['again:type']],
    [{ quantity: 7 }, ['reason:required']],
  ])('%j gives %j', (change, expected) => {
    expect(failures(parse(Order, { ...order, ...change }))).toEqual(expected);
  });

  it('takes the rules that a call brings', () => {
    const rules = { rulesFor: () => new Map([['city', [v.NonEmpty(), v.MaxLength(3)]]]) };
    expect(failures(parse(Address, { city: 'Gent' }, { rules }))).toEqual(['city:maxLength']);
    expect(failures(parse(Address, {}, { rules }))).toEqual(['city:minLength', 'city:isString']);
  });
});
