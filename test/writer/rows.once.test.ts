import mongoose from 'mongoose';
import { Column, DataSource, Entity, ManyToOne, PrimaryGeneratedColumn } from 'typeorm';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import {
  ArrayOf,
  defineRules,
  Integer,
  Is,
  IsoDate,
  MapOf,
  Nested,
  Optional,
  ReadOnly,
  Result,
  serialize,
  WireName,
  WriteOnly,
} from 'verdict-dto';
import { make, SECRET, sent, Tenant, wire } from './tenant.js';

describe('a TypeORM entity', () => {
  @Entity()
  class Person {
    @PrimaryGeneratedColumn() @ReadOnly() @Integer() id!: number;
    @Column('text') @WireName('full_name') @Is(String) name!: string;
    @Column('text') @WriteOnly() @Is(String) pin!: string;
    @Column('text', { nullable: true }) @Optional() @Is(String) phone?: string;
    @Column('date') @IsoDate() born!: string;
    @Column('datetime') @Is(Date) seen!: Date;
    @ManyToOne(() => Person, { lazy: true }) @WriteOnly() guarantor!: Promise<Person>;
  }
  @Entity()
  class Lease {
    @PrimaryGeneratedColumn() @Integer() id!: number;
    @ManyToOne(() => Person, { lazy: true }) @Nested(() => Person) holder!: Promise<Person>;
  }

  let queries = 0;
  const logger = { logQuery: () => queries++, logSchemaBuild() {}, log() {} };
  const source = new DataSource({ type: 'sqljs', entities: [Person, Lease], synchronize: true, logger });
  const fields = { pin: SECRET, born: '1990-05-01', seen: new Date(0) };
  const ada = { id: 2, full_name: 'Ada', born: '1990-05-01', seen: '1970-01-01T00:00:00.000Z' };
  const find = (target, id) => source.manager.findOneByOrFail(target, { id });

  beforeAll(async () => {
    await source.initialize();
    await source.manager.insert(Person, { ...fields, name: SECRET });
    await source.manager.insert(Person, { ...fields, name: 'Ada', guarantor: { id: 1 } });
    await source.manager.insert(Lease, { holder: { id: 2 } });
  });
  afterAll(() => source.destroy());

  test('goes out without its nulls, and starts no query', async () => {
    const [person, lease] = [await find(Person, 2), await find(Lease, 1)];
    const before = queries;
    expect(serialize(Person, person)).toStrictEqual(ada);
    expect(await sent([person, lease])).toEqual([{ ...ada, phone: null }, { id: 1 }]);
    await new Promise((resolve) => setTimeout(resolve, 20));
    expect(queries).toBe(before);
  });

  test('keeps a write-only lazy relation that was loaded', async () => {
    const person = await find(Person, 2);
    expect((await person.guarantor).name).toBe(SECRET);
    expect(await sent(person)).toEqual({ ...ada, phone: null });
    expect(JSON.stringify(Result.ok(person))).not.toContain(SECRET);
  });

  test('throws for a lazy relation that its class sends, until that is awaited', async () => {
    const lease = await find(Lease, 1);
    expect(() => serialize(Lease, lease)).toThrow('Lease: holder must be an object, but is a promise');
    expect(serialize(Lease, { ...lease, holder: await lease.holder })).toEqual({ id: 1, holder: ada });
  });
});

describe('a Mongoose document', () => {
  const { Schema } = mongoose;
  const tenantSchema = new Schema({ name: String, pin: String, hash: String });
  const TenantModel = mongoose.model('Tenant', tenantSchema);
  const FlatModel = mongoose.model(
    'Flat',
    new Schema({
      rent: Schema.Types.Decimal128,
      built: Date,
      note: String,
      address: { city: String, code: String },
      tenants: [tenantSchema],
      meters: { type: Map, of: Number },
      owner: { type: Schema.Types.ObjectId, ref: 'Tenant' },
    }),
  );
  class Address {
    @Is(String) city!: string;
  }
  class Flat {
    @WireName('id') @Is(String) _id!: string;
    @Is(String) rent!: string;
    @IsoDate() built!: string;
    @Optional() @Is(String) note?: string;
    @Nested(() => Address) address!: Address;
    @ArrayOf(Nested(() => Tenant)) tenants!: Tenant[];
    @MapOf(Integer()) meters!: Map<string, number>;
    @Optional() @Nested(() => Tenant) owner?: Tenant;
  }
  const tenant = new TenantModel({ name: 'Ada', pin: SECRET });
  const flat = (more?) =>
    new FlatModel({
      rent: '912.50',
      built: new Date('1990-05-01'),
      note: null,
      address: { city: 'Delft', code: SECRET },
      tenants: [{ name: 'Ada', pin: SECRET, hash: SECRET }],
      meters: { gas: 1 },
      ...more,
    });

  test('goes out as its lean form does, with ids and decimals as text', () => {
    const document = flat({ owner: tenant });
    const body = {
      id: document.id,
      rent: '912.50',
      built: '1990-05-01',
      address: { city: 'Delft' },
      tenants: [wire],
      meters: { gas: 1 },
      owner: wire,
    };
    expect(serialize(Flat, document)).toStrictEqual(body);
    expect(serialize(Flat, document.toObject())).toStrictEqual(body);
  });

  test('is no text, and an unpopulated reference is no object', () => {
    expect(() => serialize(Tenant, { name: tenant })).toThrow('name must be text, but is an object');
    expect(() => serialize(Flat, flat({ owner: tenant._id }))).toThrow('owner must be an object');
  });

  test('keeps its secrets where no class is named, also in a copy', async () => {
    class Holder {
      @Nested(() => Tenant) tenant!: Tenant;
    }
    const RuledModel = mongoose.model('Ruled', tenantSchema);
    defineRules(RuledModel, { name: [WireName('full_name')], pin: [WriteOnly()] });
    const body = { ...wire, _id: tenant.id };
    for (const [value, expected] of [
      [make(Holder, { tenant }), { tenant: body }],
      [make(Holder, { tenant: { ...tenant } }), { tenant: body }],
      [make(Tenant, tenant), body],
      [new RuledModel(tenant.toObject()), body],
    ]) {
      expect(await sent(value)).toEqual(expected);
      expect(JSON.stringify(Result.ok(value))).not.toContain(SECRET);
    }
  });

  test('keeps the secrets of a populated document, which its toJSON makes plain', async () => {
    const GuardedModel = mongoose.model('Guarded', tenantSchema);
    defineRules(GuardedModel, { pin: [WriteOnly()] });
    const HouseModel = mongoose.model(
      'House',
      new Schema({ owners: [{ type: Schema.Types.ObjectId, ref: 'Guarded' }] }),
    );
    const house = new HouseModel({ owners: [new GuardedModel(tenant.toObject())] });
    expect(JSON.stringify(house)).toContain(SECRET);
    expect((await sent(house)).owners).toEqual([{ _id: tenant.id, name: 'Ada' }]);
  });

  test('has its decimal sent as text, as has a row with one in the style of decimal.js', () => {
    class Decimal {
      toFixed = () => '0';
      toString = () => '0.10000000000000000001';
    }
    for (const rule of [Is(String), Is(Number)]) {
      expect(serialize(rule, new Decimal())).toBe('0.10000000000000000001');
      expect(serialize(rule, flat().rent)).toBe('912.50');
    }
  });
});
