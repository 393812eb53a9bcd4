import fc from 'fast-check';
import { ArrayOf, DefinitionError, Optional, parse, validate } from 'verdict-dto';
import { combineFlags, EnumByName, enumName, enumValues, match, parseEnum, splitFlags } from 'verdict-dto/domain';
import nl from 'verdict-dto/locales/nl';
import { toJsonSchema } from 'verdict-dto/schema';
import { matchers } from 'verdict-dto/testing';
import { describe, expect, test } from 'vitest';

expect.extend(matchers);

enum Size {
  Small,
  Large,
  Big = Large,
}
enum Colour {
  Red = 'r',
  Green = 'g',
}
enum Access {
  None = 0,
  All = 3,
  Read = 1,
  Write = 2,
  Audit = 2 ** 40,
}

test('values are listed once, and named by their first name', () => {
  expect([enumValues(Size), enumValues(Colour)]).toEqual([
    [0, 1],
    ['r', 'g'],
  ]);
  expect([enumName(Size, 0), enumName(Size, Size.Big), enumName(Colour, 'g')]).toEqual(['Small', 'Large', 'Green']);
  expect([enumName(Size, 9), enumName(Size, 'Small')]).toEqual([undefined, undefined]);
});

describe('parseEnum', () => {
  test('takes a name, in another case only when asked', () => {
    expect(parseEnum(Size, 'Small')).toBeValid(0);
    expect(parseEnum(Size, 'small', { ignoreCase: true })).toBeValid(0);
    expect(parseEnum(Colour, 'red')).toHaveMessages([{ message: 'Value must be Red or Green.' }]);
    expect(parseEnum(Colour, 'red', { locale: nl })).toHaveMessages([{ message: /Red of Green/ }]);
  });

  test.each(['0', 0, '', 'constructor', '__proto__', null, ['Small']])('refuses %j', (name) => {
    expect(parseEnum(Size, name, { ignoreCase: true })).toBeInvalid();
  });

  test('does not guess between names that differ only in case', () => {
    const read = (name) => parseEnum({ mb: 1, MB: 8 }, name, { ignoreCase: true }).valueOr('refused');
    expect(['mb', 'MB', 'Mb'].map(read)).toEqual([1, 8, 'refused']);
  });
});

describe('EnumByName', () => {
  class Shirt {
    @EnumByName(Size) size: Size = Size.Small;
    @Optional() @ArrayOf(EnumByName(Colour, { message: 'Pick a colour.' })) colours?: Colour[];
  }

  test('reads names, and leaves values', () => {
    expect(parse(Shirt, {})).toBeValid({ size: 0 });
    const shirt = parse(Shirt, { size: 'Big', colours: ['Red'] }).unwrap();
    expect(validate(shirt)).toBeValid({ size: 1, colours: ['r'] });
    expect(validate(Object.assign(shirt, { size: 9 }))).toHaveMessages([{ code: 'enum' }]);
    expect(parse(Shirt, { colours: ['r'] })).toHaveMessages([{ property: 'colours[0]', message: 'Pick a colour.' }]);
  });

  test('has names in the schema of input, and values in that of output', () => {
    expect(toJsonSchema(EnumByName(Colour))).toMatchObject({ type: 'string', enum: ['Red', 'Green'] });
    expect(toJsonSchema(EnumByName(Size), { io: 'output' })).toMatchObject({ enum: [0, 1] });
    expect(toJsonSchema(EnumByName(Size, { ignoreCase: true }))).not.toHaveProperty('enum');
  });
});

describe('flags', () => {
  test('split undoes combine, past 32 bits too', () => {
    const property = fc.property(fc.subarray([Access.Read, Access.Write, Access.Audit]), (flags) => {
      expect(combineFlags([...flags, ...flags])).toBe(flags.reduce((sum, flag) => sum + flag, 0));
      expect(splitFlags(Access, combineFlags(flags))).toEqual(flags);
    });
    fc.assert(property, { seed: 1 });
  });

  test('a name for several bits is given where they have none of their own', () => {
    expect(splitFlags({ Read: 1, Edit: 7 }, 7)).toEqual([1, 7]);
  });

  test.each([
    () => splitFlags(Access, 4),
    () => splitFlags({ Edit: 6 }, 2),
    () => splitFlags(Access, -1),
    () => splitFlags(Colour, 0),
    () => combineFlags([0.5]),
  ])('mistake %# is a DefinitionError', (mistake) => {
    expect(mistake).toThrow(DefinitionError);
  });
});

describe('match', () => {
  const cases = { card: ({ amount }) => amount, 1: () => 'one' };

  test('calls the case of the tag', () => {
    expect([match({ kind: 'card', amount: 5 }, 'kind', cases), match({ kind: 1 }, 'kind', cases)]).toEqual([5, 'one']);
  });

  test.each(['cash', 'toString', '__proto__', undefined, ['card']])('has no case for %j', (kind) => {
    expect(() => match({ kind }, 'kind', cases)).toThrow(/no case for this kind/);
  });
});
