import { Exclude, Expose, plainToInstance, Transform, Type } from 'class-transformer';
import * as cv from 'class-validator';
import { describe, expect, it } from 'vitest';
import { DefinitionError, Nested, parse, parseAsync, RecordOf, validate } from 'verdict-dto';
import { useClassValidator } from 'verdict-dto/class-validator';
import { toJsonSchema } from 'verdict-dto/schema';
import { failures } from './failures.ts';

useClassValidator();

class Owner {
  @cv.IsString() name!: string;
}
class Pet {
  @Expose({ name: 'pet_name' }) @Transform(({ value }) => value && `${value}!`) @cv.IsString() name!: string;
  @cv.IsOptional() @cv.ValidateNested() @Type(() => Owner) owner?: Owner;
  @Exclude() isChampion?: boolean;
  rank = 0;
}
class Cat extends Pet {
  @cv.IsInt() lives!: number;
}
const cat = { pet_name: 'Tom', lives: 9 };
const parsedCat = Object.assign(new Cat(), { name: 'Tom!', lives: 9 });

/** A class whose member `pet` has these decorators, and this declared type if one is given. */
function holder(declared, ...decorators) {
  class Holder {}
  if (declared) Reflect.defineMetadata('design:type', declared, Holder.prototype, 'pet');
  for (const decorator of decorators) decorator(Holder.prototype, 'pet');
  return Holder;
}

describe('instances that a transform makes', () => {
  const toCat = Transform(({ obj }) => plainToInstance(Cat, obj.pet));
  class Ruleless {}
  const forms = {
    'no class': holder(undefined, toCat, cv.ValidateNested()),
    'a declared parent': holder(Pet, toCat, cv.ValidateNested()),
    'a parent in @Type': holder(
      Pet,
      toCat,
      cv.ValidateNested(),
      Type(() => Pet),
    ),
    'a parent without rules': holder(
      Ruleless,
      toCat,
      cv.ValidateNested(),
      Type(() => Ruleless),
    ),
    'a condition': holder(
      Pet,
      toCat,
      cv.ValidateNested(),
      Type(() => Pet),
      cv.ValidateIf(() => true),
    ),
  };

  it.each(Object.keys(forms))('are checked by their own class, and not parsed again, with %s', (form) => {
    const { pet } = parse(forms[form], { pet: cat }).unwrap();
    expect(pet).toEqual(parsedCat);
    expect(pet).toBeInstanceOf(Cat);
    expect(failures(parse(forms[form], { pet: { ...cat, lives: 'many' } }))).toEqual(['pet.lives:isInt']);
    expect(failures(parse(forms[form], { pet: [] }))).toEqual(['pet:type']);
    expect(failures(parse(forms[form], { pet: 1 }))).toEqual(['pet:nestedValidation']);
    expect(failures(validate(plainToInstance(forms[form], { pet: { ...cat, lives: '' } })))).toEqual([
      'pet.lives:isInt',
    ]);
  });

  it.each(Object.keys(forms))('keep no key without a rule, with %s', (form) => {
    const pet = { ...cat, role: 'root', rank: 1, owner: { name: 'Ada', isAdmin: true } };
    expect(parse(forms[form], { pet }).unwrap().pet).toEqual({ ...parsedCat, owner: { name: 'Ada' } });
  });

  it('reports unknown keys when asked, and no initial values', () => {
    const pet = { ...cat, role: 'root', owner: { name: 'Ada', isAdmin: true } };
    expect(failures(parse(forms['no class'], { pet }, { unknownKeys: 'reject' }))).toEqual([
      'pet.role:unknownKey',
      'pet.owner.isAdmin:unknownKey',
    ]);
    expect(parse(forms['no class'], { pet }, { unknownKeys: 'keep' }).unwrap().pet.role).toBe('root');
  });

  it('gets the keys of a subclass, though @Type names the parent', () => {
    class Breeder extends Owner {
      @cv.IsOptional() @cv.IsInt() litters?: number;
    }
    const Dto = holder(
      Owner,
      cv.ValidateNested(),
      Type(() => Owner),
      Transform(({ value }) => plainToInstance(Breeder, value)),
    );
    const pet = { name: 'Ada', litters: 2 };
    expect(parse(Dto, { pet }, { unknownKeys: 'reject' }).unwrap().pet).toEqual(pet);
    expect(failures(parse(Dto, { pet: { ...pet, role: 'root' } }, { unknownKeys: 'reject' }))).toEqual([
      'pet.role:unknownKey',
    ]);
  });

  it('keeps no such key inside a record either', () => {
    class Club {
      @RecordOf(Nested(() => Owner)) members!: Record<string, Owner>;
    }
    const Dto = holder(
      Club,
      cv.IsObject(),
      Type(() => Club),
      Transform(({ value }) => value),
    );
    const { pet } = parse(Dto, { pet: { role: 'root', members: { a: { name: 'Ada', role: 'root' } } } }).unwrap();
    expect(pet).toEqual({ members: { a: { name: 'Ada' } } });
  });

  it('takes JSON text, read to data or to an instance', () => {
    for (const read of [JSON.parse, (text) => plainToInstance(Cat, JSON.parse(text))]) {
      const Query = holder(
        Cat,
        Transform(({ value }) => read(value)),
        Type(() => Cat),
        cv.ValidateNested(),
      );
      expect(parse(Query, { pet: JSON.stringify({ ...cat, role: 'root' }) }).unwrap().pet).toEqual(parsedCat);
      expect(failures(parse(Query, { pet: '{' }))).toEqual(['pet:convert']);
    }
  });

  it('reports inside a Map under its keys, and refuses a list in a list', () => {
    const toMap = Transform(
      ({ value }) => new Map(Object.entries(value).map(([key, own]) => [key, plainToInstance(Cat, own)])),
    );
    const Pets = holder(Object, toMap, cv.ValidateNested({ each: true }));
    expect(parse(Pets, { pet: { tom: cat } }).unwrap().pet).toEqual(new Map([['tom', parsedCat]]));
    expect(failures(parse(Pets, { pet: { tom: { pet_name: 'Tom' }, more: [] } }))).toEqual([
      'pet.tom.lives:isInt',
      'pet.more:type',
    ]);
  });

  it.each([
    [Map, { tom: cat }, new Map([['tom', parsedCat]])],
    [Set, [cat], new Set([parsedCat])],
  ])('gets the container that is declared (%#)', (declared, pet, expected) => {
    let seen;
    const note = Transform(({ value }) => (seen = value));
    const Pets = holder(
      declared,
      note,
      Type(() => Cat),
      cv.ValidateNested({ each: true }),
    );
    expect(parse(Pets, { pet }).unwrap().pet).toEqual(expected);
    expect(seen).toEqual(expected);
  });
});

describe('@Type', () => {
  it('may name an argument that it does not read, or an enum', () => {
    const Named = holder(
      undefined,
      cv.ValidateNested(),
      Type((_type) => Cat),
    );
    expect(parse(Named, { pet: cat }).unwrap().pet).toEqual(parsedCat);
    const Kind = { Cat: 'cat' };
    expect(
      parse(
        holder(
          String,
          cv.IsEnum(Kind),
          Type(() => Kind),
        ),
        { pet: 'cat' },
      ).isValid,
    ).toBe(true);
  });

  it('may pick the class by a sibling', () => {
    const bySibling = Type(({ object }) => ({ cat: Cat, owner: Owner })[object.kind]);
    const One = holder(Object, cv.ValidateNested(), bySibling);
    const Many = holder(
      Array,
      cv.ValidateNested({ each: true }),
      bySibling,
      cv.ValidateIf(() => true),
    );
    expect(parse(One, { kind: 'cat', pet: { ...cat, role: 'root' } }).unwrap().pet).toEqual(parsedCat);
    expect(parse(Many, { kind: 'cat', pet: [cat] }).unwrap().pet[0]).toBeInstanceOf(Cat);
    expect(failures(parse(Many, { kind: 'owner', pet: [cat, 1, []] }))).toEqual([
      'pet[0].name:isString',
      'pet[1]:nestedValidation',
      'pet[2]:type',
    ]);
    expect(failures(parse(One, { kind: 'cat', pet: [cat] }))).toEqual(['pet:type']);
    expect(failures(parse(One, { kind: 'cat' }))).toEqual(['pet:required']);
    for (const kind of ['eel', 'constructor', 'toString', '__proto__']) {
      expect(failures(parse(One, { kind, pet: cat }))).toEqual(['pet:nestedValidation']);
    }
    expect(toJsonSchema(One).required).toEqual(['pet']);
    expect(() => parse(holder(Object, cv.IsObject(), bySibling), {})).toThrow(/depends on the data/);
  });

  it('may name a class without rules, where nothing is to be checked inside', () => {
    class Id {
      text?: string;
    }
    const Linked = holder(
      Id,
      cv.IsDefined(),
      Type(() => Id),
    );
    expect(parse(Linked, { pet: { text: 'a' } }).unwrap().pet).toStrictEqual(plainToInstance(Id, { text: 'a' }));
    expect(
      parse(
        holder(
          Id,
          cv.IsHexadecimal(),
          Type(() => Id),
        ),
        { pet: 'abc' },
      ).unwrap().pet,
    ).toBe('abc');
    expect(() =>
      parse(
        holder(
          Id,
          cv.ValidateNested(),
          Type(() => Id),
        ),
        {},
      ),
    ).toThrow(/Id has no rules/);
    expect(() =>
      parse(
        holder(
          Buffer,
          cv.IsDefined(),
          Type(() => Buffer),
        ),
        {},
      ),
    ).toThrow(DefinitionError);
  });
});

describe('data that no rule looks into', () => {
  const Draft = holder(
    Cat,
    cv.ValidateIf(() => false),
    cv.ValidateNested(),
    Type(() => Cat),
  );
  const Free = holder(Object, cv.IsObject());

  it('is an instance without what is excluded, also when ValidateIf lets a faulty one by', () => {
    const { pet } = parse(Draft, { pet: { pet_name: 'Tom', isChampion: true, role: 'root' } }).unwrap();
    expect(pet).toBeInstanceOf(Cat);
    expect(pet).toEqual({ name: 'Tom!', rank: 0 });
  });

  it('loses the keys that lead to a prototype, as in class-transformer', () => {
    const input = JSON.parse('{"pet":{"a":[{"__proto__":{"isAdmin":true},"b":1}],"constructor":{"prototype":1}}}');
    const before = JSON.stringify(input);
    expect(JSON.stringify(parse(Free, input).unwrap())).toBe('{"pet":{"a":[{"b":1}]}}');
    expect(JSON.stringify(input)).toBe(before);
  });

  it.each([Free, Draft, holder(undefined, cv.Allow())])('is held to the limits (%#)', (Dto) => {
    const deep = JSON.parse(`{"a":${'['.repeat(20_000)}${']'.repeat(20_000)}}`);
    const cyclic = {};
    cyclic.a = cyclic;
    expect(parse(Dto, { pet: deep }).errors).toMatchObject([{ code: 'depth' }]);
    expect(parse(Dto, { pet: cyclic }).errors).toMatchObject([{ code: 'cycle' }]);
  });
});

describe('conversion', () => {
  const asNumber = Type(() => Number);

  it.each([
    [Number, 'abc'],
    [Number, ['1', '2']],
    [Boolean, 'banana'],
    [Date, '2'],
    [String, { $ne: '' }],
  ])('under coerce leaves nothing in a member that is not of its declared type (%#)', (declared, pet) => {
    for (const decorator of [cv.IsOptional(), cv.IsNotEmpty(), cv.ValidateIf(() => false)]) {
      expect(failures(parse(holder(declared, decorator), { pet }, { coerce: true }))).toEqual(['pet:type']);
    }
  });

  it('holds for a member that ValidateIf lets off', () => {
    const Dto = holder(
      Number,
      cv.ValidateIf(() => false),
      cv.Min(5),
      asNumber,
    );
    expect([{}, { pet: null }, { pet: '1' }].map((input) => parse(Dto, input).unwrap().pet)).toEqual([
      undefined,
      null,
      1,
    ]);
    expect(failures(parse(Dto, { pet: '1 OR 1' }))).toEqual(['pet:type']);
  });

  it.each([
    ['a Map', [Map, cv.IsInt({ each: true }), asNumber], { a: '1' }, { a: 1.5 }],
    ['one or a list, as one', [Object, cv.IsInt({ each: true }), asNumber], '1', 'x'],
    ['one or a list, as a list', [Object, cv.IsInt({ each: true }), asNumber], ['1', 2], ['x']],
    ['lists of numbers', [Array, cv.IsArray({ each: true }), asNumber], [['1', 2]], [['x']]],
    [
      'lists of objects',
      [Array, cv.IsArray({ each: true }), cv.ValidateNested({ each: true }), Type(() => Owner)],
      [[{ name: 'Ada' }]],
      [[[]]],
    ],
  ])('reaches the items of %s', (_, declaration, good, bad) => {
    const Dto = holder(...declaration);
    expect(parse(Dto, { pet: good }).unwrap()).toEqual(plainToInstance(Dto, { pet: good }));
    expect(parse(Dto, { pet: bad }).isValid).toBe(false);
  });

  it('shows once in a schema', () => {
    const number = { anyOf: [{ type: 'integer', minimum: 1 }, { type: 'string' }] };
    const schemaOf = (declared, options) =>
      toJsonSchema(holder(declared, asNumber, cv.IsInt(options), cv.Min(1, options))).properties.pet;
    expect(schemaOf(Number)).toEqual(number);
    expect(schemaOf(Array, { each: true })).toEqual({ type: 'array', items: number });
  });
});

it('keeps the rules of a conditional member in its schema, as the first alternative', () => {
  const schema = toJsonSchema(
    holder(
      String,
      cv.ValidateIf(() => true),
      cv.IsString(),
    ),
  );
  expect(JSON.stringify(schema.properties.pet)).toContain('{"type":"string"},{}');
  expect(schema.required).toBeUndefined();
});

it('checks a getter once the members have their types', async () => {
  class Stay {
    @cv.IsString() from!: string;
    @cv.IsString() to!: string;
    @cv.Equals(true) get isInOrder() {
      return this.from.localeCompare(this.to) < 0;
    }
  }
  expect(parse(Stay, { from: 'a', to: 'b', isInOrder: false }).isValid).toBe(true);
  expect(failures(parse(Stay, { from: 'b', to: 'a', isInOrder: true }))).toEqual(['isInOrder:equals']);
  expect(failures(await parseAsync(Stay, { to: 'a' }))).toEqual(['from:isString']);
  expect(failures(validate(plainToInstance(Stay, { from: 'b', to: 'a' })))).toEqual(['isInOrder:equals']);
});

it('knows an IsOptional without a name, as in class-validator 0.14.0', () => {
  const Dto = holder(Number, cv.IsOptional(), cv.IsInt());
  delete cv.getMetadataStorage().getTargetValidationMetadatas(Dto, '', false, false)[0].name;
  expect(toJsonSchema(Dto).properties.pet).toEqual({ type: ['integer', 'null'] });
});

it("runs a custom constraint that has the name of one of class-validator's", () => {
  const validator = { validate: (value, { object }) => !value.includes(object.name) };
  class Account {
    @cv.ValidateBy({ name: 'isStrongPassword', validator }) password!: string;
    @cv.IsString() name!: string;
  }
  expect(parse(Account, { name: 'ada', password: 'tea' }).isValid).toBe(true);
  expect(failures(parse(Account, { name: 'ada', password: 'ada1' }))).toEqual(['password:isStrongPassword']);
});
