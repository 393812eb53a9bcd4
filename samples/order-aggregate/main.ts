import { type CommandSources, EmailAddress } from 'verdict-dto/domain';
import { statusOf } from 'verdict-dto/http';
import { checkout, type Shop } from './checkout.js';
import { Order } from './order.js';
import { OrderId, Sku } from './values.js';

const ada = EmailAddress.create('ada@example.com');
const bob = EmailAddress.create('bob@example.com');
const id = OrderId.create(7);

const shop: Shop = {
  orders: new Map([[id, Order.start(id, ada)]]),
  stock: new Map([[Sku.create('TEA-1'), 3]]),
  charge: () => Promise.resolve(),
};
const shopWithoutPayments: Shop = { ...shop, charge: () => Promise.reject(new Error('Timed out.')) };

const body = { version: 1, sku: ' tea-1 ', quantity: 5 };
const request = { route: { id: '7' }, query: { shipping: 'express' }, body };

async function attempt(title: string, changes: CommandSources, user = ada, where = shop) {
  const result = await checkout(where, user, { ...request, ...changes });
  console.log(`${statusOf(result)} ${title}`);
  for (const { severity, code, message } of result.messages) console.log(`    ${severity} ${code}: ${message}`);
}

await attempt('Bad input', { query: { shipping: 'drone' }, body: { ...body, quantity: 0 } });
await attempt("Another customer's order", {}, bob);
await attempt('An unknown order', { route: { id: '8' } });
await attempt('An unknown article', { body: { ...body, sku: 'GIN-1' } });
await attempt('A stale version', { body: { ...body, version: 0 } });
await attempt('Payments are down', {}, ada, shopWithoutPayments);
await attempt('Confirmed', {});
await attempt('Confirmed a second time', { body: { ...body, version: 2 } });
