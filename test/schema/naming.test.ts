import { expect, test } from 'vitest';
import { DefinitionError, Email, Is, Nested, parse, PartialOf, SchemaName } from 'verdict-dto';
import { openApiComponents } from 'verdict-dto/schema';

const namesOf = (...classes) =>
  Object.keys(openApiComponents(...classes).schemas).filter((name) => !/^Problem/.test(name));

@SchemaName('Customer')
class e {
  @Email() email!: string;
}

@SchemaName('Order')
class t {
  @Nested(() => e) customer!: e;
}

test('SchemaName names a class, also in references, and changes no verdict', () => {
  expect(namesOf(t).sort()).toEqual(['Customer', 'Order']);
  expect(openApiComponents(t).schemas.Order.properties.customer.$ref).toBe('#/components/schemas/Customer');
  expect(parse(t, { customer: { email: 'a@example.com' } }).isValid).toBe(true);
});

test('a subclass keeps its own name, and a derived class is named after its source', () => {
  class Member extends e {
    @Is(Number) rank!: number;
  }
  expect(namesOf(Member, PartialOf(e), e)).toEqual(['Member', 'PartialCustomer', 'Customer']);
});

test('a name that OpenAPI does not allow, or one on a member, is a DefinitionError', () => {
  @SchemaName('An order')
  class Spaced {
    @Is(Number) id!: number;
  }
  class Misplaced {
    @SchemaName('Id') @Is(Number) id!: number;
  }
  expect(() => namesOf(Spaced)).toThrow(DefinitionError);
  expect(() => namesOf(Spaced)).toThrow(/Spaced.*letters/);
  expect(() => namesOf(Misplaced)).toThrow(/Misplaced\.id.*on the class/);
});
