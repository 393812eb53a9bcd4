import { Exclude, Expose, instanceToPlain, Transform, Type } from 'class-transformer';
import { expect, it } from 'vitest';
import { NonEmpty, PickOf, Result } from 'verdict-dto';
import { toResponse } from 'verdict-dto/http';

const make = (target, fields) => Object.assign(new target(), fields);
const sent = (value) => toResponse(Result.ok(value)).json();

async function agreed(value) {
  const body = await sent(value);
  expect(body).toEqual(JSON.parse(JSON.stringify(instanceToPlain(value))));
  return body;
}

class User {
  @Expose({ name: 'user_name' }) @NonEmpty() name!: string;
  @Exclude() password!: string;
  @Exclude({ toPlainOnly: true }) @NonEmpty() token!: string;
  @Exclude({ toClassOnly: true }) id!: number;
  @Expose({ groups: ['staff'] }) note!: string;
}
const fields = { name: 'Ada', password: 'p', token: 't', id: 1, note: 'n' };
const shown = { user_name: 'Ada', id: 1 };

it('leaves out what is excluded or needs a group, at any depth and in subclasses', async () => {
  class Admin extends User {}
  const body = await agreed({ owner: make(User, fields), all: [[make(Admin, fields)]] });
  expect(body).toEqual({ owner: shown, all: [[shown]] });
});

it('takes a plain object for the class that @Type names', async () => {
  class Team {
    @Type(() => User) lead!: object;
    @Type(() => User) members!: object[];
    @Type(() => User) byRole!: Map<string, object>;
  }
  const body = await sent(make(Team, { lead: fields, members: [fields], byRole: new Map([['chair', fields]]) }));
  expect(body).toEqual({ lead: shown, members: [shown], byRole: { chair: shown } });
});

it('keeps a secret in a derived class, and in a serialised Result', async () => {
  expect(await sent(make(PickOf(User, ['name', 'token']), { name: 'Ada', token: 't' }))).toEqual({ user_name: 'Ada' });
  expect(Result.ok(make(User, fields)).toJSON().value).toEqual({ name: 'Ada', id: 1 });
});

it('sends only what an excluded class exposes, getters and methods too', async () => {
  @Exclude()
  class Card {
    @Expose() holder = 'Ada';
    number = '4242424242424242';
    @Expose({ toClassOnly: true }) code = '123';
    @Expose() get last() {
      return this.number.slice(-4);
    }
    @Expose({ name: 'size' }) length() {
      return this.number.length;
    }
  }
  expect(await agreed(new Card())).toEqual({ holder: 'Ada', last: '4242', size: 16 });
});

it('runs outbound transforms and scalar types', async () => {
  class Row {
    @Transform(({ value, obj, type }) => `${value} ${obj.currency} ${type}`, { toPlainOnly: true }) price = 5;
    @Transform(() => 'inbound', { toClassOnly: true }) currency = 'EUR';
    @Type(() => String) id = { toString: () => 'a1' };
    @Type(() => Number) totals = ['12.50'];
  }
  expect(await agreed(new Row())).toEqual({ price: '5 EUR 1', currency: 'EUR', id: 'a1', totals: [12.5] });
});

it('adds the tag of a discriminator, without changing the value', async () => {
  class Cat {
    lives = 9;
  }
  class Home {
    @Type(() => Object, { discriminator: { property: 'kind', subTypes: [{ name: 'cat', value: Cat }] } })
    pets = [new Cat()];
  }
  const home = new Home();
  expect(await sent(home)).toEqual({ pets: [{ lives: 9, kind: 'cat' }] });
  expect(home.pets[0]).not.toHaveProperty('kind');
  await agreed(home);
});

it('takes a plain object for the class that a @Type function picks from the data', async () => {
  class Event {
    kind!: string;
    @Type(({ object }) => (object.kind === 'user' ? User : undefined)) about!: unknown;
  }
  expect(await agreed(make(Event, { kind: 'user', about: [fields] }))).toEqual({ kind: 'user', about: [shown] });
  expect(JSON.stringify(Result.ok(make(Event, { kind: 'user', about: fields })))).not.toContain('password');
  expect(await agreed(make(Event, { kind: 'other', about: { id: 1 } }))).toEqual({ kind: 'other', about: { id: 1 } });
});

it('transforms once where toJSON calls instanceToPlain, and also where it does not', async () => {
  @Exclude()
  class Price {
    @Expose({ name: 'euros' }) @Transform(({ value }) => value / 100) cents!: number;
    @Expose() @Transform(({ value }) => value / 100) tax!: number;
    margin!: number;
  }
  @Exclude()
  class Product {
    @Expose({ name: 'title' }) name!: string;
    @Expose() @Transform(({ value }) => value.code) owner!: object;
    @Expose() @Type(() => Price) prices!: Price[];
    secret!: string;
  }
  const prices = [make(Price, { cents: 500, tax: 100, margin: 1 })];
  const product = { name: 'Tea', owner: { code: 'ada', key: 'k' }, prices, secret: 's' };
  for (const serialize of [instanceToPlain, (own) => ({ ...own })]) {
    Product.prototype.toJSON = function () {
      return serialize(this);
    };
    expect(await sent(make(Product, product))).toEqual({ title: 'Tea', owner: 'ada', prices: [{ euros: 5, tax: 1 }] });
  }
});
