import { expect, it } from 'vitest';
import { DefinitionError, MinLength, Nested, NonEmpty, Optional, parse, Positive } from 'verdict-dto';

class Address {
  @NonEmpty() city!: string;
}

it('gives the type where rules leave it open', () => {
  class Visit {
    @Nested() address!: Address;
    @Optional() at?: Date;
    @Optional() guests?: number;
    @NonEmpty() rooms!: unknown[];
    @Positive() cents!: bigint;
  }
  const visit = parse(Visit, { address: { city: 'Gent' }, at: '2030-01-02', rooms: [1], cents: '5' }).unwrap();
  expect(visit).toEqual({ address: { city: 'Gent' }, at: new Date('2030-01-02'), rooms: [1], cents: 5n });
  expect(visit.address).toBeInstanceOf(Address);

  const { errors } = parse(Visit, { address: {}, guests: '2', rooms: 'one', cents: '5' });
  expect(errors.map(({ property, code }) => `${property}:${code}`)).toEqual([
    'address.city:required',
    'guests:type',
    'rooms:type',
  ]);
});

it('refuses a rule that contradicts the declared type', () => {
  class Wrong {
    @MinLength(2) age!: number;
  }
  expect(() => parse(Wrong, {})).toThrow(/Wrong\.age: It is declared as number/);
});

it('refuses a member whose declared type says nothing', () => {
  class Vague {
    @Nested() address!: { city: string };
  }
  expect(() => parse(Vague, { address: { city: 1 } })).toThrow(DefinitionError);
});
