import { once } from 'node:events';
import type { AddressInfo } from 'node:net';
import { createApp } from './app.js';
import { Orders } from './orders.js';
import { curlLines } from './tour.js';

const server = createApp(await Orders.open()).listen(Number(process.env.PORT ?? 3000), '127.0.0.1');
await once(server, 'listening');

const origin = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
console.log([`Listening on ${origin}`, ...curlLines(origin)].join('\n\n'));
