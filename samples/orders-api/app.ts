import express, { type Express } from 'express';
import { errorHandler, handle } from 'verdict-dto/express';
import { ChangeOrder, OrderId, PlaceOrder } from './dto.js';
import type { Orders } from './orders.js';

export function createApp(orders: Orders): Express {
  const app = express();

  app.post(
    '/orders',
    handle({ body: PlaceOrder }, ({ body }) => orders.place(body), { status: 201 }),
  );
  app
    .route('/orders/:id')
    .get(handle({ params: OrderId }, ({ params }) => orders.find(params.id)))
    .put(handle({ params: OrderId, body: ChangeOrder }, ({ params, body }) => orders.change(params.id, body)))
    .delete(handle({ params: OrderId }, ({ params }) => orders.cancel(params.id)));

  app.use(errorHandler());
  return app;
}
