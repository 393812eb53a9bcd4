import { once } from 'node:events';
import type { AddressInfo } from 'node:net';
import { createApp } from './app.js';
import { Orders } from './orders.js';
import { serveDocs } from './serve-docs.js';
import { servePage } from './serve-page.js';
import { curlLines } from './tour.js';

const app = createApp(await Orders.open());
app.use(serveDocs(app), await servePage());
const server = app.listen(Number(process.env.PORT ?? 3000), '127.0.0.1');
await once(server, 'listening');

const origin = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
console.log(
  [
    `Listening on ${origin}\nOpen that address for the order form, ${origin}/docs for Swagger UI, or try these:`,
    ...curlLines(origin),
  ].join('\n\n'),
);
