import * as mappedTypes from '@nestjs/mapped-types';
import * as swagger from '@nestjs/swagger';
import { Type } from 'class-transformer';
import * as cv from 'class-validator';
import { describe, expect, it } from 'vitest';
import * as v from 'verdict-dto';
import { useClassValidator } from 'verdict-dto/class-validator';
import { toResponse } from 'verdict-dto/http';
import { failures } from './failures.ts';

const { parse } = v;
useClassValidator();

class Address {
  @cv.IsString() @cv.MinLength(2) city!: string;
}
class User {
  @cv.IsEmail() email!: string;
  @cv.ValidateNested() @Type(() => Address) home!: Address;
}
const user = { email: 'ada@example.com', home: { city: 'Gent' } };

describe.each([
  ['@nestjs/mapped-types', mappedTypes],
  ['@nestjs/swagger', swagger],
])('%s', (_, { IntersectionType, OmitType, PartialType, PickType }) => {
  it('makes classes that work', () => {
    expect(parse(PartialType(User), {}).isValid).toBe(true);
    expect(failures(parse(PartialType(User), { home: { city: 'G' } }))).toEqual(['home.city:minLength']);
    expect(failures(parse(PartialType(User, { skipNullProperties: false }), { email: null }))).toEqual([
      'email:isEmail',
    ]);
    expect(parse(PickType(User, ['email']), user).unwrap()).toEqual({ email: user.email });
    expect(failures(parse(OmitType(User, ['email']), {}))).toEqual(['home:required']);
    expect(failures(parse(IntersectionType(User, Address), { ...user, city: 'G' }))).toEqual(['city:minLength']);
  });

  it("takes our rules along with class-validator's on the same member", async () => {
    class Create {
      @cv.IsInt() @v.Max(120, { severity: 'warning' }) age!: number;
      @cv.IsString() @v.WriteOnly() @v.MinLength(3) password!: string;
    }
    class Invite extends OmitType(Create, ['age']) {
      @cv.IsString() @v.MaxLength(1) note!: string;
    }
    class Update extends PartialType(Create) {}
    const input = { age: 130, password: 'a', note: 'long' };
    expect(parse(Update, {}).isValid).toBe(true);
    expect(failures(parse(Update, input))).toEqual(['age:max', 'password:minLength']);
    expect(failures(parse(PickType(Create, ['age']), input))).toEqual(['age:max']);
    expect(failures(parse(PartialType(Invite), input))).toEqual(['note:maxLength', 'password:minLength']);
    expect(await toResponse(parse(Update, { age: 1, password: 'secret' })).json()).toEqual({ age: 1 });
  });

  it.each([
    ['a rule across members', { again: [v.SameAs('name')] }, []],
    ['a rule on the class', {}, [v.Must(() => false)]],
  ])('may not drop %s in silence', (_, members, classRules) => {
    class Mixed {
      @cv.IsString() name!: string;
      @cv.IsString() again!: string;
    }
    v.defineRules(Mixed, members, classRules);
    expect(() => parse(PartialType(Mixed), {})).toThrow(/drops the verdict-dto rules of Mixed.* Use PartialOf/);
    expect(failures(parse(v.PartialOf(Mixed, { crossRules: 'drop' }), { name: 1 }))).toEqual(['name:isString']);
  });

  it('takes along a member that has only our rules', () => {
    class Mixed {
      @cv.IsString() name!: string;
      @v.NonEmpty() other!: string;
    }
    const found = failures(parse(PartialType(Mixed), { name: 1, other: '' }));
    expect(found.sort()).toEqual(['name:isString', 'other:nonEmpty']);
  });

  it('keeps the IsOptional of a source without our rules', () => {
    class Plain {
      @cv.IsOptional() note?: string;
    }
    class Ours {
      @v.NonEmpty() name!: string;
    }
    const input = { name: 'Ada', note: 'x' };
    expect(parse(IntersectionType(Plain, Ours), input).unwrap()).toEqual(input);
  });

  it('refuses a source that cannot be told from one with our rules', () => {
    class Plain {
      @cv.Allow() extra!: string;
    }
    class Mixed {
      @cv.Allow() @v.NonEmpty() extra!: string;
    }
    expect(() => parse(PickType(Plain, ['extra']), {})).toThrow(/Mixed\.extra/);
    expect(failures(parse(PickType(Mixed, ['extra']), { extra: '' }))).toEqual(['extra:nonEmpty']);
  });
});
