import { defineErrors } from 'verdict-dto/domain';

export const OrderErrors = defineErrors('Order', {
  NotYours: { kind: 'forbidden', message: 'This order belongs to another customer.' },
  AlreadyConfirmed: { kind: 'conflict', message: 'Order {id} is confirmed, and can no longer change.' },
  Line: {
    UnknownArticle: { kind: 'notFound', message: 'We do not sell {sku}.' },
    Backordered: { severity: 'warning', message: '{count} {count|one=unit|other=units} of {sku} will follow later.' },
  },
  ExpressDelayed: { severity: 'warning', message: 'Express shipping starts once everything is in stock.' },
});
