import { type AsyncResult, Integer, Is, Result } from 'verdict-dto';
import {
  type CommandSources,
  type EmailAddress,
  entityNotFound,
  EnumByName,
  must,
  parseCommand,
  serviceUnavailable,
} from 'verdict-dto/domain';
import type { Order } from './order.js';
import { OrderId, Quantity, Shipping, Sku } from './values.js';

class Checkout {
  @Is(OrderId) id!: OrderId;
  @Integer() version!: number;
  @Is(Sku) sku!: Sku;
  @Is(Quantity) quantity: Quantity = Quantity.create(1);
  @EnumByName(Shipping, { ignoreCase: true }) shipping: Shipping = Shipping.Standard;
}

export interface Shop {
  readonly orders: Map<OrderId, Order>;
  readonly stock: ReadonlyMap<Sku, number>;
  charge(order: Order): Promise<void>;
}

/** Adds a last article to an order, confirms it and takes the payment. */
export function checkout(shop: Shop, user: EmailAddress, request: CommandSources): AsyncResult<Order> {
  const pay = (order: Order) =>
    Result.try(
      () => shop.charge(order),
      () => serviceUnavailable('The payment service'),
    ).map(() => order);

  return parseCommand(Checkout, request, { codePrefix: 'Checkout' })
    .act(({ id, version, sku, quantity, shipping }) =>
      must(shop.orders.get(id))
        .exist(entityNotFound('Order', id))
        .act((order) => order.edit(user, version))
        .act((order) => order.addLine(sku, quantity, shop.stock))
        .act((order) => order.confirm(shipping)),
    )
    .actAsync(pay)
    .check((order) => void shop.orders.set(order.state.id, order));
}
