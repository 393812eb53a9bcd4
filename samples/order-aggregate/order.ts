import { Result } from 'verdict-dto';
import { type EmailAddress, must, versionMismatch } from 'verdict-dto/domain';
import { OrderErrors } from './errors.js';
import { type OrderId, type Quantity, Shipping, type Sku } from './values.js';

interface Line {
  readonly sku: Sku;
  readonly quantity: Quantity;
  readonly backordered: number;
}

interface State {
  readonly id: OrderId;
  readonly customer: EmailAddress;
  readonly version: number;
  readonly lines: readonly Line[];
  /** Chosen on confirming. */
  readonly shipping?: Shipping;
}

/** Each step gives a Result of a new order, so a chain that fails halfway has changed nothing. */
export class Order {
  static start(id: OrderId, customer: EmailAddress): Order {
    return new Order({ id, customer, version: 1, lines: [] });
  }

  private constructor(readonly state: State) {}

  /** Ownership comes first, so that a stranger learns nothing of the order's state. */
  edit(user: EmailAddress, expected: number): Result<Order> {
    const { id, version } = this.state;
    return must(this.state)
      .be(({ customer }) => customer === user, OrderErrors.NotYours())
      .notBe(({ shipping }) => shipping !== undefined, OrderErrors.AlreadyConfirmed({ id }))
      .be(() => version === expected, versionMismatch('Order', { expected, actual: version }, { path: ['version'] }))
      .map(() => this.with({ version: version + 1 }));
  }

  addLine(sku: Sku, quantity: Quantity, stock: ReadonlyMap<Sku, number>): Result<Order> {
    return must(stock.get(sku))
      .exist(OrderErrors.Line.UnknownArticle({ sku }))
      .act((available) => {
        const backordered = Math.max(quantity - available, 0);
        const order = this.with({ lines: [...this.state.lines, { sku, quantity, backordered }] });
        return backordered
          ? Result.ok(order, OrderErrors.Line.Backordered({ sku, count: backordered }))
          : Result.ok(order);
      });
  }

  confirm(shipping: Shipping): Result<Order> {
    const waits = this.state.lines.some((line) => line.backordered > 0);
    return must(this.with({ shipping })).notBe(
      () => waits && shipping === Shipping.Express,
      OrderErrors.ExpressDelayed(),
    );
  }

  private with(changes: Partial<State>): Order {
    return new Order({ ...this.state, ...changes });
  }
}
