import { serve } from '@hono/node-server';
import { type Context, Hono } from 'hono';
import { negotiateLocale } from 'verdict-dto';
import { documented, openApiDocument, send, validator } from 'verdict-dto/hono';
import en from 'verdict-dto/locales/en';
import nl from 'verdict-dto/locales/nl';
import { Order, OrderId, PlaceOrder } from '../orders-api/dto.js';
import { Orders } from '../orders-api/orders.js';

const orders = await Orders.open();
const perRequest = (c: Context) => ({ locale: negotiateLocale(c.req.header('accept-language'), [en, nl]) });

const app = new Hono()
  .post(
    '/orders',
    documented({ summary: 'Place an order', errors: ['forbidden', 'notFound', 'conflict'] }),
    validator('json', PlaceOrder, { status: 201, returns: Order, perRequest }),
    (c) => send(c, orders.place(c.req.valid('json'))),
  )
  .get(
    '/orders/:id',
    documented({ summary: 'Find an order', errors: ['notFound'] }),
    validator('param', OrderId, { returns: Order, perRequest }),
    (c) => send(c, orders.find(c.req.valid('param').id)),
  )
  .delete(
    '/orders/:id',
    documented({ summary: 'Cancel an order', errors: ['notFound'] }),
    validator('param', OrderId, { status: 204, perRequest }),
    (c) => send(c, orders.cancel(c.req.valid('param').id)),
  );
app.get('/openapi.json', (c) => c.json(openApiDocument(app, { info: { title: 'Orders', version: '1.0.0' } })));

serve({ fetch: app.fetch, hostname: '127.0.0.1', port: Number(process.env.PORT ?? 3000) }, ({ port }) => {
  const origin = `http://127.0.0.1:${port}`;
  const order = { reference: 'A-1', email: 'buyer@example.com', lines: [{ sku: 'TEA', quantity: 500 }] };
  console.log(`Listening on ${origin}

curl -i ${origin}/orders -H 'content-type: application/json' -d '${JSON.stringify(order)}'
curl -i ${origin}/orders/1
curl -i ${origin}/orders/first -H 'accept-language: nl'
curl -i ${origin}/openapi.json`);
});
