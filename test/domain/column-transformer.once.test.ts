import { And, Between, DataSource, EntitySchema, In, LessThan, Like, MoreThan, Not, Raw } from 'typeorm';
import {
  Convert,
  Decimal,
  DefinitionError,
  Email,
  Integer,
  Is,
  Pattern,
  Positive,
  Trim,
  ValidationError,
} from 'verdict-dto';
import { allowConditions, columnTransformer, PositiveNumber, valueType } from 'verdict-dto/domain';
import { afterEach, beforeEach, describe, expect, test } from 'vitest';

const Sku = valueType('Sku', Trim(), Pattern(/^[A-Z]+-\d+$/));
const Serial = valueType('Serial', Is(BigInt), Positive());
const Cents = valueType(
  'Cents',
  Convert(Is(Number), (euros) => Math.round(euros * 100)),
  Integer(),
);

describe('with TypeORM on sql.js', () => {
  const Article = new EntitySchema({
    name: 'article',
    columns: {
      sku: { type: 'text', primary: true, transformer: columnTransformer(Sku) },
      weight: { type: 'decimal', nullable: true, transformer: columnTransformer(PositiveNumber) },
      serial: { type: 'bigint', nullable: true, transformer: columnTransformer(Serial) },
      price: { type: 'integer', nullable: true, transformer: columnTransformer(Cents) },
    },
  });
  let source, articles;
  beforeEach(async () => {
    source = await new DataSource({ type: 'sqljs', entities: [Article], synchronize: true }).initialize();
    articles = source.getRepository(Article);
  });
  afterEach(() => source.destroy());

  test('values come back as they went in, and are not converted twice', async () => {
    const article = { sku: Sku.create('A-1'), weight: 0.25, serial: Serial.create('12'), price: Cents.create(1.5) };
    await articles.save({ ...article });
    expect(await articles.findOneBy({ sku: 'A-1' })).toEqual({ ...article, price: 150 });
  });

  test('null and absence are left to the column', async () => {
    await articles.save({ sku: 'A-1', weight: null });
    expect(await articles.find()).toEqual([{ sku: 'A-1', weight: null, serial: null, price: null }]);
  });

  test('a value that went round the check is not written', async () => {
    await expect(articles.save({ sku: Sku.unchecked('nope') })).rejects.toThrow(ValidationError);
    await articles.save({ sku: 'A-1', weight: 1 });
    await expect(articles.update({ sku: 'A-1' }, { weight: -1 })).rejects.toThrow('must be greater than zero');
    expect(await source.query('SELECT sku, weight FROM article')).toEqual([{ sku: 'A-1', weight: 1 }]);
  });

  test("a bad row is not read, and is not the client's fault", async () => {
    await source.query("INSERT INTO article (sku) VALUES ('secret')");
    const error = await articles.find().catch((thrown) => thrown);
    expect(error).not.toBeInstanceOf(ValidationError);
    expect(error.message).toBe('The database holds a value that is no Sku. Sku is not in the expected format.');
    expect(error.cause.errors).toMatchObject([{ code: 'pattern' }]);
  });

  test('without allowConditions, the operands of a condition are checked too', async () => {
    await articles.save([{ sku: 'A-1' }, { sku: 'B-2' }]);
    expect(await articles.countBy({ sku: In(['A-1', 'C-3']) })).toBe(1);
    await expect(articles.countBy({ sku: Like('A%') })).rejects.toThrow(ValidationError);
    expect(await articles.countBy({ sku: Raw((column) => `${column} LIKE :start`, { start: 'A%' }) })).toBe(1);
  });

  test('after allowConditions, a condition holds any operand', async () => {
    expect(allowConditions(source)).toBe(source);
    await articles.save([
      { sku: 'A-1', weight: 1, serial: 5n },
      { sku: 'B-2', weight: 9 },
    ]);
    const where = { weight: And(MoreThan(0), Not(LessThan(-1))) };
    expect([await articles.countBy(where), (await articles.findBy(where)).length]).toEqual([2, 2]);
    expect(await articles.countBy({ weight: Between(0, 5) })).toBe(1);
    expect(await articles.countBy({ sku: Like('A%'), serial: MoreThan(0n) })).toBe(1);
    expect(await articles.findOneBy({ sku: 'nope' })).toBe(null);
    await articles.update({ weight: Between(0, 5) }, { weight: 2 });
    await articles.delete({ sku: Like('B%') });
    expect(await source.query('SELECT sku, weight FROM article')).toEqual([{ sku: 'A-1', weight: 2 }]);
  });

  test('after allowConditions, no write takes a bad value, and no read a bad row', async () => {
    allowConditions(allowConditions(source));
    await articles.save({ sku: 'A-1', weight: 1 });
    const writes = [
      () => articles.save({ sku: 'nope' }),
      () => articles.save({ sku: 'A-1', weight: 0 }, { listeners: false }),
      () => articles.insert([{ sku: 'B-2' }, { sku: 'C-3', weight: 0 }]),
      () => articles.upsert({ sku: 'A-1', weight: 0 }, ['sku']),
      () => articles.update({ weight: MoreThan(0) }, { weight: 0 }),
      () => articles.createQueryBuilder().update().set({ weight: 0 }).callListeners(false).execute(),
      () => source.transaction((manager) => manager.insert(Article, { sku: 'nope' })),
    ];
    for (const write of writes) await expect(write()).rejects.toThrow(ValidationError);
    expect(await articles.countBy({ weight: MoreThan(0) })).toBe(1);
    expect(await source.query('SELECT sku, weight FROM article')).toEqual([{ sku: 'A-1', weight: 1 }]);
    await source.query('UPDATE article SET weight = 0');
    await expect(articles.find()).rejects.toThrow(TypeError);
  });

  test('allowConditions changes one data source, which must be initialized', async () => {
    const other = new DataSource({ type: 'sqljs', entities: [Article], synchronize: true });
    expect(() => allowConditions(other)).toThrow(DefinitionError);
    await allowConditions(await other.initialize()).destroy();
    await expect(articles.countBy({ weight: MoreThan(0) })).rejects.toThrow(ValidationError);
  });
});

test('it reads the spellings of other drivers, and never a rounded one', () => {
  const Flag = valueType('Flag', Is(Boolean));
  expect(columnTransformer(PositiveNumber).from('12.50')).toBe(12.5);
  expect(columnTransformer(PositiveNumber).from(12n)).toBe(12);
  expect(columnTransformer(Serial).from('9007199254740993')).toBe(9007199254740993n);
  const money = columnTransformer(valueType('Money', Decimal(), Positive()));
  expect(['12.50', 12.5, 12n].map(money.from)).toEqual(['12.50', '12.5', '12']);
  expect(() => money.from(Number('90071992547409.93'))).toThrow(TypeError);
  expect([0, 1].map(columnTransformer(Flag).from)).toEqual([false, true]);
  expect(() => columnTransformer(PositiveNumber).from('9007199254740993')).toThrow(TypeError);
  expect(() => columnTransformer(Serial).from(2 ** 53)).toThrow(TypeError);
  expect(() => columnTransformer(Sku).from(1)).toThrow(TypeError);
});

test('a plain rule is a DefinitionError', () => {
  expect(() => columnTransformer(Email())).toThrow(DefinitionError);
});
