import { type Infer, Integer, Pattern, Positive, Trim, UpperCase } from 'verdict-dto';
import { Interval, valueType, Within } from 'verdict-dto/domain';

export const OrderId = valueType('OrderId', Integer(), Positive());
export type OrderId = Infer<typeof OrderId>;

export const Sku = valueType('Sku', Trim(), UpperCase(), Pattern(/^[A-Z]+-\d+$/));
export type Sku = Infer<typeof Sku>;

export const Quantity = valueType('Quantity', Integer(), Within(Interval.closed(1, 999)));
export type Quantity = Infer<typeof Quantity>;

export enum Shipping {
  Standard,
  Express,
}
