import {
  ArrayOf,
  Email,
  Integer,
  MapOf,
  MaxLength,
  MinLength,
  Must,
  Nested,
  NonEmpty,
  Optional,
  Override,
  Positive,
  Required,
  SetOf,
  Union,
  WireName,
  defineRules,
  parse,
} from 'verdict-dto';
import { expect, test } from 'vitest';
import { codes, dto, mistake } from '../support.js';

@Must(() => false, { code: 'parentRule', severity: 'info' })
class Parent {
  @Optional() @WireName('mail') @Email() email;
}
const extend = (Base, members, classRules?) => defineRules(class Child extends Base {}, members, classRules);

test("a child adds to its parent's rules, and leaves the parent and its other children alone", () => {
  @Must(() => false, { code: 'childRule' })
  class Child extends Parent {
    @Integer() age;
    @MaxLength(3) email;
  }
  class Sibling extends Parent {}
  const input = { mail: 'nope', age: 0.5 };
  expect(codes(parse(Child, input))).toEqual([
    'email@mail',
    'maxLength@mail',
    'integer@age',
    'info:parentRule',
    'childRule',
  ]);
  for (const Class of [Parent, Sibling]) expect(codes(parse(Class, input))).toEqual(['email@mail', 'info:parentRule']);
});

test('Required undoes an inherited Optional, through a class without rules too', () => {
  class Middle extends Parent {}
  class Child extends Middle {
    @Required() email;
  }
  expect(codes(parse(Child, {}))).toEqual(['required@mail']);
});

test('Override starts afresh, on a member or on the class', () => {
  @Override()
  class Child extends Parent {
    @Positive() @Override() email;
  }
  expect(parse(Child, { email: 1 }).messages).toEqual([]);
  expect(codes(parse(Child, { mail: 1 }))).toEqual(['required@email']);
});

test('a rule of another type needs Override', () => {
  expect(mistake(() => parse(extend(Parent, { email: [Positive()] }), {}))).toMatch(
    /^Child\.email: Positive cannot apply/,
  );
});

test.each([
  [ArrayOf, ['x'], 'a[0]'],
  [SetOf, ['x'], 'a[0]'],
  [MapOf, { k: 'x' }, 'a.k'],
])('item rules add up, and each item is run once (%#)', (Container, a, at) => {
  const Child = extend(dto({ a: [Container(Email())] }), { a: [Container(MinLength(3))] });
  expect(codes(parse(Child, { a }))).toEqual([`email@${at}`, `minLength@${at}`]);
});

test('a child may narrow a nested class to a subclass, and to nothing else', () => {
  const Animal = dto({ name: [NonEmpty()] });
  const Cat = extend(Animal, { lives: [Integer()] });
  const Owner = dto({ pet: [Nested(() => Animal)] });
  expect(codes(parse(extend(Owner, { pet: [Nested(() => Cat)] }), { pet: { name: '' } }))).toEqual([
    'nonEmpty@pet.name',
    'required@pet.lives',
  ]);
  expect(mistake(() => parse(extend(Owner, { pet: [Nested(() => Parent)] }), {}))).toMatch(
    /does not extend .* Add Override/,
  );
  const Any = dto({ pet: [Union('kind', { any: () => Animal })] });
  expect(
    parse(extend(Any, { pet: [Union('kind', { cat: () => Cat })] }), { pet: { kind: 'cat', name: 'a', lives: 1 } })
      .value.pet,
  ).toBeInstanceOf(Cat);
});
