import express, { type Express, type Request } from 'express';
import { negotiateLocale } from 'verdict-dto';
import { documented, errorHandler, handle } from 'verdict-dto/express';
import { ChangeOrder, Order, OrderId, PlaceOrder } from './dto.js';
import { locales } from './locales.js';
import type { Orders } from './orders.js';

const perRequest = (req: Request) => ({ locale: negotiateLocale(req.get('accept-language'), Object.values(locales)) });

export function createApp(orders: Orders): Express {
  const app = express().disable('x-powered-by');

  app.post(
    '/orders',
    documented({ summary: 'Place an order', errors: ['forbidden', 'notFound', 'conflict'] }),
    handle({ body: PlaceOrder }, ({ body }) => orders.place(body), { status: 201, returns: Order, perRequest }),
  );
  app.get(
    '/orders/:id',
    documented({ summary: 'Find an order', errors: ['notFound'] }),
    handle({ params: OrderId }, ({ params }) => orders.find(params.id), { returns: Order, perRequest }),
  );
  app.put(
    '/orders/:id',
    documented({ summary: 'Change an order', errors: ['forbidden', 'notFound', 'conflict'] }),
    handle({ params: OrderId, body: ChangeOrder }, ({ params, body }) => orders.change(params.id, body), {
      returns: Order,
      perRequest,
    }),
  );
  app.delete(
    '/orders/:id',
    documented({ summary: 'Cancel an order', errors: ['notFound'] }),
    handle({ params: OrderId }, ({ params }) => orders.cancel(params.id), { status: 204, perRequest }),
  );

  app.use(errorHandler(perRequest));
  return app;
}
