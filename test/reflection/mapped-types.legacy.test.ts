import { realpathSync } from 'node:fs';
import { createRequire } from 'node:module';
import * as graphql from '@nestjs/graphql';
import * as mappedTypes from '@nestjs/mapped-types';
import * as swagger from '@nestjs/swagger';
import { plainToInstance, Transform } from 'class-transformer';
import { describe, expect, test } from 'vitest';
import * as v from 'verdict-dto';

const require11 = createRequire(realpathSync(createRequire(import.meta.url).resolve('nest-11/package.json')));
const failures = (target, input) => v.parse(target, input).errors.map(({ property, code }) => `${property}:${code}`);

describe.each([
  ['@nestjs/mapped-types 12', mappedTypes],
  ['@nestjs/swagger 12', swagger],
  ['@nestjs/graphql 14', graphql],
  ['@nestjs/mapped-types 2', require11('@nestjs/mapped-types')],
  ['@nestjs/swagger 11', require11('@nestjs/swagger')],
  ['@nestjs/graphql 13', require11('@nestjs/graphql')],
])('%s', (_, nest) => {
  const { IntersectionType, OmitType, PartialType, PickType } = nest;
  const Input = () => nest.InputType?.() ?? (() => {});
  const Field = () => nest.Field?.(() => String) ?? (() => {});

  @Input()
  class Address {
    @Field() @v.MinLength(2) city!: string;
  }
  @Input()
  class User {
    @Field() @v.WireName('e_mail') @v.Email() email!: string;
    @Field() @v.Range(0, 120) age!: number;
    @Field() @v.WriteOnly() @v.MinLength(3) password!: string;
    @Field() @v.Label('Home') home!: Address;
  }
  @Input()
  class Paging {
    @Field() @v.Max(50) limit: number = 10;
    @Field() @v.Min(18) age!: number;
  }
  const user = { e_mail: 'ada@example.com', age: 36, password: 'secret', home: { city: 'Gent' } };

  test('PartialType keeps the rules, and lets each member be absent', () => {
    class Update extends PartialType(User) {}
    expect(failures(Update, {})).toEqual([]);
    expect(failures(Update, { e_mail: 'x', home: { city: 'G' } })).toEqual(['e_mail:email', 'home.city:minLength']);
    expect(failures(Update, { age: null })).toHaveLength(1);
    expect(v.serialize(Update, v.parse(Update, user).unwrap())).toEqual({ ...user, password: undefined });
  });

  test('PickType and OmitType keep the members that they say, required', () => {
    expect(v.parse(PickType(User, ['age']), user).unwrap()).toEqual({ age: 36 });
    expect(failures(PickType(User, ['age']), {})).toEqual(['age:required']);
    expect(failures(OmitType(User, ['age', 'home']), { age: 'x' })).toEqual(['e_mail:required', 'password:required']);
    expect(v.parse(OmitType(User, ['age']), user, { unknownKeys: 'keep' }).unwrap()).not.toHaveProperty('age');
  });

  test('IntersectionType holds a shared member to both sides', () => {
    for (const Both of [IntersectionType(User, Paging), IntersectionType(Paging, User)]) {
      expect(v.parse(Both, user).unwrap().limit).toBe(10);
      expect([3, 130].flatMap((age) => failures(Both, { ...user, age }))).toEqual(['age:min', 'age:range']);
    }
  });

  test('they nest, and mix with subclasses', () => {
    @Input()
    class Invite extends OmitType(User, ['password']) {
      @Field() @v.MaxLength(1) note!: string;
    }
    const Patch = IntersectionType(PartialType(Invite), PickType(User, ['age']));
    expect(failures(Patch, { note: 'long', password: '' }).sort()).toEqual(['age:required', 'note:maxLength']);
    expect(failures(PickType(PartialType(Invite), ['note']), {})).toEqual([]);
    expect(failures(v.PickOf(PartialType(User), ['age']), { age: 130 })).toEqual(['age:range']);
  });

  test('a transform runs once, also beside a source without one', () => {
    @Input()
    class Price {
      @Field() @Transform(({ value }) => value * 2) @v.Is(Number) age!: number;
    }
    const Both = IntersectionType(Price, Paging);
    expect([v.parse(Both, { age: 10 }).unwrap().age, plainToInstance(Both, { age: 10 }).age]).toEqual([20, 20]);
  });

  test('a rule across members follows where its meaning is clear, and is refused elsewhere', () => {
    @Input()
    class SignUp extends User {
      @Field() @v.SameAs('password') again!: string;
    }
    expect(failures(PickType(SignUp, ['password', 'again']), { password: 'abc', again: 'x' })).toEqual([
      'again:sameAs',
    ]);
    expect(() => v.parse(PickType(SignUp, ['again']), {})).toThrow(/no member "password"/);
    expect(() => v.parse(PartialType(SignUp), {})).toThrow(/SignUp\.again.*Use PartialOf/);
  });

  test('a rule on the class follows only with all its members', () => {
    @Input()
    @v.Must(({ city }) => city !== 'Oz')
    class Real extends Address {
      @Field() @v.Is(String) zip!: string;
    }
    expect(v.parse(IntersectionType(Real, Paging), { city: 'Oz', zip: '1', age: 20 }).isValid).toBe(false);
    expect(() => v.parse(OmitType(Real, ['city']), {})).toThrow(v.DefinitionError);
  });

  if (nest.InputType) return;
  test('a derived class of ours serves as a source', () => {
    expect(failures(PickType(v.OmitOf(User, ['home']), ['age']), { age: 130 })).toEqual(['age:range']);
  });
});
