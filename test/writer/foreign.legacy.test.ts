import { Exclude, Expose, instanceToPlain, Transform, Type } from 'class-transformer';
import { IsDateString, IsEnum, IsInt, IsOptional, IsString, ValidateIf, ValidateNested } from 'class-validator';
import { describe, expect, test } from 'vitest';
import { ArrayOf, Integer, Is, Nested, PickOf, serialize } from 'verdict-dto';
import { useClassValidator } from 'verdict-dto/class-validator';
import { make, row, SECRET, sent, Tenant, wire } from './tenant.js';

useClassValidator();

describe("class-transformer's decorators on a named class", () => {
  @Exclude()
  class Card {
    @Expose({ name: 'card_holder' }) holder!: string;
    @Expose() extra?: object;
    number!: string;
    @Is(String) code!: string;
    @Expose() get last() {
      return this.number.slice(-2);
    }
    @Expose() size() {
      return this.number.length;
    }
  }
  const card = make(Card, { holder: 'Ada', number: '4242', code: SECRET });

  test('send what is exposed, without a rule or a type', () => {
    expect(serialize(Card, card)).toStrictEqual({ card_holder: 'Ada', last: '42', size: 4 });
    expect(serialize(PickOf(Card, ['holder', 'code']), card)).toStrictEqual({ card_holder: 'Ada' });
  });

  test('hold in each direction', () => {
    class User {
      @Exclude({ toClassOnly: true }) @Integer() id!: number;
      @Exclude({ toPlainOnly: true }) @Is(String) token!: string;
      @Expose({ groups: ['staff'] }) @Is(String) note!: string;
      @Transform(({ value }) => value / 100, { toPlainOnly: true }) @Integer() cents!: number;
      @Type(() => Number) rate!: number;
    }
    const user = { id: 1, token: 't', note: SECRET, cents: 250, rate: '1.5' };
    expect(serialize(User, user)).toEqual({ id: 1, cents: 2.5, rate: 1.5 });
    expect(serialize(User, { ...user, rate: 1 }, { io: 'input' })).toEqual({ token: 't', cents: 250, rate: 1 });
  });

  test('let a transform give scalars, and hold its objects to the class', () => {
    class Flat {
      @Transform(({ value }) => value.map(({ name }) => name)) @ArrayOf(Nested(() => Tenant)) names!: Tenant[];
      @Transform(({ value }) => value.slice(0, 1)) @ArrayOf(Nested(() => Tenant)) first!: Tenant[];
    }
    expect(serialize(Flat, { names: [row], first: [row, row] })).toEqual({ names: ['Ada'], first: [wire] });
  });

  test('add the tag of a discriminator', () => {
    class Home {
      @Type(() => Object, { discriminator: { property: 'kind', subTypes: [{ name: 'tenant', value: Tenant }] } })
      people!: Tenant[];
    }
    const tagged = { ...wire, kind: 'tenant' };
    expect(serialize(Home, { people: [make(Tenant, row), { ...row, kind: 'tenant' }] })).toEqual({
      people: [tagged, tagged],
    });
  });

  test('transform once where toJSON calls instanceToPlain', async () => {
    class Price {
      @Expose({ name: 'euros' }) @Transform(({ value }) => value / 100) cents = 500;
      toJSON() {
        return instanceToPlain(this);
      }
    }
    expect([serialize(Price, new Price()), await sent(new Price())]).toEqual([{ euros: 5 }, { euros: 5 }]);
  });
});

test('a secret stays one where a toJSON with instanceToPlain has copied its instance', async () => {
  class Page {
    byFloor = { first: [make(Tenant, { name: 'Ada', pin: SECRET })] };
    toJSON() {
      return instanceToPlain(this);
    }
  }
  expect(await sent(new Page())).toEqual({ byFloor: { first: [{ name: 'Ada' }] } });
});

describe("a named class with class-validator's decorators", () => {
  class Unit {
    @IsInt() floor!: number;
  }
  class Building {
    @IsString() name!: string;
    @IsOptional() @IsEnum({ a: 'a' }) grade?: string;
    @IsOptional() @IsDateString() built?: string;
    @ValidateIf(() => false) @IsString() note?: string;
    @IsOptional() @IsString({ each: true }) tags?: string[];
    @IsOptional() @ValidateNested({ each: true }) @Type(() => Unit) units?: Unit[];
    @IsOptional() @ValidateNested() lobby?: Unit;
    @Exclude() @IsString() code!: string;
    @IsString() get check() {
      return SECRET;
    }
  }
  const unit = { floor: 1, key: SECRET };

  test('sends only its members', () => {
    const value = make(Building, {
      name: 'A',
      built: new Date(0),
      tags: ['x'],
      units: [unit],
      lobby: unit,
      code: SECRET,
      hash: SECRET,
    });
    expect(serialize(Building, value)).toEqual({
      name: 'A',
      built: '1970-01-01T00:00:00.000Z',
      tags: ['x'],
      units: [{ floor: 1 }],
      lobby: { floor: 1 },
    });
  });

  test.each([{ name: row }, { grade: row }, { note: row }, { tags: [row] }, { units: unit }, { lobby: [unit] }])(
    'refuses a wrong shape: %j',
    (wrong) => expect(() => serialize(Building, { name: 'A', ...wrong })).toThrow(/^Cannot send Building/),
  );
});
