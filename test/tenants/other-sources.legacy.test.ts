import { Type } from 'class-transformer';
import { IsInt, IsOptional, IsString, ValidateNested } from 'class-validator';
import { Is, Length, Optional, parse, Pattern, Trim } from 'verdict-dto';
import { useClassValidator } from 'verdict-dto/class-validator';
import { valueType } from 'verdict-dto/domain';
import { Iban, PostalCode } from 'verdict-dto/formats';
import { expect, test } from 'vitest';
import { Address, brief, tenantsWith } from './models.js';

useClassValidator();

const row = (member, rule, params) => ({ model: 'Model', member, rule, params });
const messagesOf = async (Model, rows, input, options = {}) =>
  brief(parse(Model, input, { rules: (await tenantsWith(rows, { models: { Model }, ...options })).for() }));

test('a member that has its type from design:type or @Type keeps it', async () => {
  class Model {
    @Optional() count?: number;
    @Optional() @Type(() => Address) addresses?: Address[];
  }
  const rows = [row('count', 'max', { max: 1 }), row('addresses', 'minItems', { min: 2 })];
  expect(await messagesOf(Model, rows, { count: 2, addresses: [{}] })).toEqual([
    'count max',
    'addresses[0].city required',
    'addresses minItems',
  ]);
});

test("rows add to class-validator's decorators", async () => {
  class Model {
    @IsString() name!: string;
    @IsOptional() @IsInt() age?: number;
    @ValidateNested({ each: true }) @Type(() => Address) addresses!: Address[];
  }
  const rows = [row('name', 'minLength', { min: 5 }), row('age', 'required'), row('addresses', 'minItems', { min: 1 })];
  expect(await messagesOf(Model, rows, { name: 'Ada', addresses: [] })).toEqual([
    'name minLength',
    'age isInt',
    'addresses minItems',
  ]);
});

test('rows add to a value type, and name the formats that are registered', async () => {
  const Sku = valueType('Sku', Trim(), Pattern(/^[A-Z]+$/));
  class Model {
    @Is(Sku) sku!: string;
    @Is(String) account!: string;
    @Is(String) zip!: string;
  }
  class Country {
    @Length(2) country!: string;
  }
  const customRules = {
    iban: Iban,
    postalCode: { params: Country, create: ({ country }, options) => PostalCode(country, options) },
  };
  const rows = [
    row('sku', 'maxLength', { max: 2 }),
    row('account', 'iban'),
    row('zip', 'postalCode', { country: 'NL' }),
  ];
  expect(await messagesOf(Model, rows, { sku: 'ABC', account: 'x', zip: '1' }, { customRules })).toEqual([
    'sku maxLength',
    'account iban',
    'zip postalCode',
  ]);
});
