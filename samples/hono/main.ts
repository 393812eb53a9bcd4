import { serve } from '@hono/node-server';
import { type Context, Hono } from 'hono';
import { negotiateLocale } from 'verdict-dto';
import { send, validator } from 'verdict-dto/hono';
import en from 'verdict-dto/locales/en';
import nl from 'verdict-dto/locales/nl';
import { OrderId, PlaceOrder } from '../orders-api/dto.js';
import { Orders } from '../orders-api/orders.js';

const orders = await Orders.open();
const options = (c: Context) => ({ locale: negotiateLocale(c.req.header('accept-language'), [en, nl]) });

const app = new Hono()
  .post('/orders', validator('json', PlaceOrder, options), (c) =>
    send(c, orders.place(c.req.valid('json')), { status: 201 }),
  )
  .get('/orders/:id', validator('param', OrderId, options), (c) => send(c, orders.find(c.req.valid('param').id)));

serve({ fetch: app.fetch, hostname: '127.0.0.1', port: Number(process.env.PORT ?? 3000) }, ({ port }) => {
  const origin = `http://127.0.0.1:${port}`;
  const order = { reference: 'A-1', email: 'buyer@example.com', lines: [{ sku: 'TEA', quantity: 500 }] };
  console.log(`Listening on ${origin}

curl -i ${origin}/orders -H 'content-type: application/json' -d '${JSON.stringify(order)}'
curl -i ${origin}/orders/1
curl -i ${origin}/orders/first -H 'accept-language: nl'`);
});
