import { Exclude, Expose, plainToInstance, Transform, Type } from 'class-transformer';
import { describe, expect, it } from 'vitest';
import * as v from 'verdict-dto';
import { toJsonSchema } from 'verdict-dto/schema';

const { parse, validate } = v;
const failures = (result) => result.messages.map(({ property, code }) => `${property}:${code}`);

/** Parses, and holds the value to what class-transformer builds from the same input. */
function agreed(target, input, options?) {
  const before = structuredClone(input);
  const value = parse(target, input, options).unwrap();
  expect(input).toEqual(before);
  expect(value).toEqual(plainToInstance(target, before, options));
  expect(validate(value, options).messages).toEqual([]);
  return value;
}

class Address {
  @v.NonEmpty() city!: string;
}

describe('@Type', () => {
  class Trip {
    @Type(() => Address) @v.Nested() from!: Address;
    @Type(() => Address) @v.MinItems(1) stops!: Address[];
    @Type(() => Address) seen!: Set<Address>;
    @Type(() => Address) byDay!: Map<string, Address>;
    @Type(() => Date) leaves!: Date;
    @Type(() => Number) @v.Positive() seats!: number;
    @Type(() => Number) @v.ArrayOf(v.Positive()) rows!: number[];
    @Type(() => Boolean) paid!: boolean;
  }
  const city = () => ({ city: 'Gent' });
  const trip = () => ({
    from: city(),
    stops: [city()],
    seen: [city()],
    byDay: { monday: city() },
    leaves: '2030-01-02T03:04:05Z',
    seats: '2',
    rows: ['7', 8],
    paid: true,
  });

  it('builds objects, containers and scalars as class-transformer does', () => {
    const { from, stops, seen, byDay } = agreed(Trip, trip());
    for (const address of [from, stops[0], ...seen, byDay.get('monday')]) expect(address).toBeInstanceOf(Address);
  });

  it('reads "false" as false', () => {
    expect(parse(Trip, { ...trip(), paid: 'false' }).unwrap().paid).toBe(false);
  });

  it.each([
    [{ paid: 'banana' }, 'paid:type'],
    [{ seats: '0x10' }, 'seats:type'],
    [{ seats: true }, 'seats:type'],
    [{ seats: '' }, 'seats:required'],
    [{ rows: ['-1'] }, 'rows[0]:positive'],
    [{ leaves: '2023-02-30' }, 'leaves:type'],
    [{ from: [] }, 'from:type'],
    [{ stops: [[]] }, 'stops[0]:type'],
    [{ stops: city() }, 'stops:type'],
    [{ byDay: { monday: { city: 1 } } }, 'byDay.monday.city:type'],
  ])('refuses %j', (change, expected) => {
    expect(failures(parse(Trip, { ...trip(), ...change }))).toEqual([expected]);
  });

  it('finds a list without design:type', () => {
    class Route {}
    v.defineRules(Route, { stops: [v.NonEmpty()], groups: [v.ArrayOf(v.ArrayOf(v.Nested()))] });
    for (const key of ['stops', 'groups']) Type(() => Address)(Route.prototype, key);
    expect(agreed(Route, { stops: [city()], groups: [[city()]] }).groups[0][0]).toBeInstanceOf(Address);
  });

  it('reaches subclasses and derived classes', () => {
    class Patch extends v.PartialOf(Trip) {}
    expect(parse(Patch, { seats: '3' }).unwrap()).toEqual({ seats: 3 });
  });
});

describe('a discriminator', () => {
  class Cat {
    @v.Integer() lives!: number;
  }
  class Dog {
    @v.NonEmpty() trick!: string;
  }
  const discriminator = {
    property: 'kind',
    subTypes: [
      { name: 'cat', value: Cat },
      { name: 'dog', value: Dog },
    ],
  };
  class Home {
    @Type(() => Object, { discriminator }) pet!: Cat | Dog;
    @Type(() => Object, { discriminator, keepDiscriminatorProperty: true }) guests!: (Cat | Dog)[];
  }

  it('picks the class, and keeps the tag only when asked', () => {
    const home = agreed(Home, { pet: { kind: 'cat', lives: 9 }, guests: [{ kind: 'dog', trick: 'sit' }] });
    expect(home.pet).toStrictEqual(Object.assign(new Cat(), { lives: 9 }));
    expect(home.guests[0]).toBeInstanceOf(Dog);
  });

  it('refuses an unknown tag', () => {
    const result = parse(Home, { pet: { kind: 'eel' }, guests: [{}] });
    expect(failures(result)).toEqual(['pet.kind:union', 'guests[0].kind:required']);
  });

  it('checks an instance by its class', () => {
    const home = Object.assign(new Home(), { pet: Object.assign(new Dog(), { trick: '' }), guests: [] });
    expect(failures(validate(home))).toEqual(['pet.trick:nonEmpty']);
  });
});

describe('@Transform', () => {
  class Search {
    @Transform(({ value }) => `${value}a`)
    @Transform(({ value }) => value.trim())
    @v.MinLength(3)
    term!: string;
    @Transform(({ value }) => value.split(',')) @v.Optional() @v.ArrayOf(v.NonEmpty()) tags?: string[];
    @Type(() => Number) @Transform(({ value }) => Math.min(value, 50)) @v.Positive() limit: number = 10;
    @Expose() @Transform(({ obj, key, type }) => `${obj.term}|${key}|${type}`) @v.NonEmpty() trace!: string;
  }

  it('runs as in class-transformer, between @Type and the rules', () => {
    const input = { term: ' ab ', tags: 'x,y', limit: '99' };
    const search = parse(Search, input).unwrap();
    expect(search).toEqual(plainToInstance(Search, input));
    expect(search).toMatchObject({ tags: ['x', 'y'], limit: 50, trace: ' ab |trace|0' });
  });

  it('leaves an absent member alone', () => {
    expect(Object.keys(agreed(Search, { term: 'abc' }))).not.toContain('tags');
  });

  it('turns an exception into a message, in its place among the others', () => {
    expect(failures(parse(Search, { term: 'a', tags: 1, limit: '0x10' }))).toEqual([
      'term:minLength',
      'tags:convert',
      'limit:type',
    ]);
  });

  it('cannot change the input', () => {
    class Ranking {
      @Transform(({ value }) => value.sort()) @v.ArrayOf(v.Integer()) scores!: number[];
    }
    expect(agreed(Ranking, { scores: [3, 1, 2] }).scores).toEqual([1, 2, 3]);
  });

  it('gets instances where @Type names a class, and text as it came', () => {
    class Route {
      @Type(() => Address)
      @Transform(({ value }) =>
        typeof value === 'string' ? JSON.parse(value) : value.filter((a) => a instanceof Address),
      )
      stops!: Address[];
    }
    expect(agreed(Route, { stops: [{ city: 'Gent' }] }).stops).toHaveLength(1);
    expect(parse(Route, { stops: '[{"city":"Gent"}]' }).unwrap().stops[0]).toBeInstanceOf(Address);
    expect(failures(parse(Route, { stops: [{ city: ' ' }] }))).toEqual(['stops[0].city:nonEmpty']);
    expect(failures(parse(Route, { stops: [{ city: 1 }] }))).toEqual(['stops[0].city:type']);
    const strict = parse(Route, { stops: [{ city: 'Gent', zip: 1 }] }, { unknownKeys: 'reject' });
    expect(failures(strict)).toEqual(['stops[0].zip:unknownKey']);
  });

  it('follows directions and groups, and runs before rules across members', () => {
    class Account {
      @Transform(({ value }) => value.toLowerCase(), { groups: ['loose'] })
      @Transform(() => 'hidden', { toPlainOnly: true })
      @v.Email()
      email!: string;
      @v.SameAs('email') again!: string;
    }
    const input = { email: 'A@example.com', again: 'a@example.com' };
    expect(failures(parse(Account, input))).toEqual(['again:sameAs']);
    expect(agreed(Account, input, { groups: ['loose'] }).email).toBe('a@example.com');
  });

  it('makes the schema looser, not stricter', () => {
    const { properties, required } = toJsonSchema(Search);
    expect(properties.tags.anyOf).toContainEqual({});
    expect(required).toEqual(['term']);
  });
});

describe('@Expose and @Exclude', () => {
  class User {
    @Expose({ name: 'first_name' }) @v.NonEmpty() firstName!: string;
    @Exclude() @v.Is(Boolean) isAdmin!: boolean;
    @Exclude({ toPlainOnly: true }) @v.MinLength(3) password!: string;
    @Expose({ groups: ['staff'] }) @v.Optional() @v.NonEmpty() note?: string;
    @v.Integer() level: number = 1;
  }
  const input = { first_name: 'Ada', isAdmin: true, password: 'secret', note: 'VIP' };

  it('renames, and keeps out what is excluded or of another group', () => {
    expect(agreed(User, input)).toEqual({ firstName: 'Ada', password: 'secret', level: 1 });
    expect(agreed(User, input, { groups: ['staff'] }).note).toBe('VIP');
    expect(parse(User, input, { unknownKeys: 'keep' }).unwrap()).not.toHaveProperty('isAdmin');
  });

  it('reports at the name that the client sent', () => {
    expect(failures(parse(User, { ...input, first_name: 1 }))).toEqual(['first_name:type']);
  });

  it('still checks an excluded member that an instance has', () => {
    expect(failures(validate(Object.assign(agreed(User, input), { isAdmin: 'yes' })))).toEqual(['isAdmin:type']);
  });

  it('fills only exposed members of an excluded class, and none that has no rule', () => {
    @Exclude()
    class Profile {
      @Expose() @v.NonEmpty() name!: string;
      @Expose({ toPlainOnly: true }) @v.Integer() id!: number;
      @v.NonEmpty() role!: string;
      @Expose() rank!: number;
    }
    expect(parse(Profile, { name: 'Ada', id: 1, role: 'root', rank: 1 }).unwrap()).toEqual({ name: 'Ada' });
  });
});

describe('what cannot be honoured', () => {
  it.each([
    [Type((options) => options.object.kind), /depends on the data/],
    [Type(() => undefined), /gives no class/],
    [Type(() => Buffer), /Buffer has no rules/],
    [Expose({ since: 2 }), /Use groups/],
    [Transform(async ({ value }) => value), /ConvertAsync/],
    [Expose({ name: 'other' }), /differ/],
  ])('is a DefinitionError (%#)', (decorator, fix) => {
    class Dto {}
    v.defineRules(Dto, {
      member: fix.test('Buffer has no rules') ? [v.Optional()] : [v.WireName('member'), v.Anything()],
    });
    decorator(Dto.prototype, 'member');
    expect(() => parse(Dto, { member: 1 })).toThrow(v.DefinitionError);
    expect(() => parse(Dto, { member: 1 })).toThrow(fix);
  });
});
