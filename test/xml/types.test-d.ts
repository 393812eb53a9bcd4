import { ArrayOf, Integer, type Result } from 'verdict-dto';
import { createXmlValidator } from 'verdict-dto/xml';
import { expectTypeOf } from 'vitest';

class Order {
  @Integer() id!: number;
}
const xml = await createXmlValidator(new Uint8Array());

expectTypeOf(xml.validate('')).toEqualTypeOf<Result<void>>();
expectTypeOf(xml.parse(Order, '')).toEqualTypeOf<Result<Order>>();
expectTypeOf(await xml.parseAsync(ArrayOf(Integer()), '')).toEqualTypeOf<Result<number[]>>();
expectTypeOf(xml.validateModel(new Order())).toEqualTypeOf<Result<Order>>();
// @ts-expect-error XML is text, so it is always coerced
xml.parse(Order, '', { coerce: false });
