import swagger from '@fastify/swagger';
import Fastify from 'fastify';
import { negotiateLocale } from 'verdict-dto';
import { verdict, type VerdictTypeProvider } from 'verdict-dto/fastify';
import en from 'verdict-dto/locales/en';
import nl from 'verdict-dto/locales/nl';
import { Order, OrderId, PlaceOrder } from '../orders-api/dto.js';
import { Orders } from '../orders-api/orders.js';

const orders = await Orders.open();
const app = Fastify().withTypeProvider<VerdictTypeProvider>();

await app.register(swagger, { openapi: { info: { title: 'Orders', version: '1.0.0' } } });
await app.register(verdict, {
  perRequest: (request) => ({ locale: negotiateLocale(request.headers['accept-language'], [en, nl]) }),
});

// In the document, an error status with only a description gets the problem as its body.
const notFound = { 404: { description: 'No such order or article.' } };
const refused = { 403: { description: 'The account is blocked.' }, 409: { description: 'The reference is taken.' } };

app.post(
  '/orders',
  {
    schema: { body: PlaceOrder, response: { ...refused, ...notFound } },
    config: { verdict: { status: 201, returns: Order } },
  },
  (request) => orders.place(request.body),
);
app.get(
  '/orders/:id',
  { schema: { params: OrderId, response: notFound }, config: { verdict: { returns: Order } } },
  (request) => orders.find(request.params.id),
);
app.delete(
  '/orders/:id',
  { schema: { params: OrderId, response: notFound }, config: { verdict: { status: 204 } } },
  (request) => orders.cancel(request.params.id),
);
app.get('/openapi.json', { schema: { hide: true } }, () => app.swagger());

const origin = await app.listen({ host: '127.0.0.1', port: Number(process.env.PORT ?? 3000) });
console.log(`Listening on ${origin}

curl -i ${origin}/orders -d 'reference=A-1&email=buyer@example.com&lines[0].sku=TEA&lines[0].quantity=500'
curl -i ${origin}/orders/1
curl -i ${origin}/orders/first -H 'accept-language: nl'
curl -i ${origin}/openapi.json`);
