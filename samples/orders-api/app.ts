import express, { type Express, type Request } from 'express';
import { negotiateLocale } from 'verdict-dto';
import { errorHandler, handle } from 'verdict-dto/express';
import { ChangeOrder, OrderId, PlaceOrder } from './dto.js';
import { locales } from './locales.js';
import type { Orders } from './orders.js';

const inLanguage = (req: Request) => ({ locale: negotiateLocale(req.get('accept-language'), Object.values(locales)) });
const created = (req: Request) => ({ ...inLanguage(req), status: 201 });

export function createApp(orders: Orders): Express {
  const app = express().disable('x-powered-by');

  app.post(
    '/orders',
    handle({ body: PlaceOrder }, ({ body }) => orders.place(body), created),
  );
  app
    .route('/orders/:id')
    .get(handle({ params: OrderId }, ({ params }) => orders.find(params.id), inLanguage))
    .put(
      handle({ params: OrderId, body: ChangeOrder }, ({ params, body }) => orders.change(params.id, body), inLanguage),
    )
    .delete(handle({ params: OrderId }, ({ params }) => orders.cancel(params.id), inLanguage));

  app.use(errorHandler(inLanguage));
  return app;
}
