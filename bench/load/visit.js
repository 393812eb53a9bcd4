const FORM = { 'content-type': 'application/x-www-form-urlencoded' };

const order = (reference, changes) => ({
  reference,
  email: 'buyer@example.com',
  lines: [{ sku: 'TEA', quantity: 2 }],
  ...changes,
});

const TOO_LARGE = Buffer.alloc(2 ** 20 + 1, ' ');
const MANY_BAD_LINES = JSON.stringify(order('many', { lines: Array(5000).fill({ sku: 1 }) }));
const DEEP = `{"reference":${'['.repeat(20_000)}${']'.repeat(20_000)}}`;

/** Every order that is placed is cancelled, so that the database does not grow. */
async function goodRequests({ expect }, id) {
  const placed = await expect('201', 'POST /orders', order(id, { [`unknown-${id}`]: 1 }));
  const path = `/orders/${placed.id}`;
  await expect('200', `GET ${path}`);
  await expect('409 taken', 'POST /orders', order(id));
  await expect('200', `PUT ${path}`, order(id, { version: 1, lines: [{ sku: 'TEA', quantity: 500 }] }));
  await expect('409 stale', `PUT ${path}`, order(id, { version: 1 }));
  await expect('204', `DELETE ${path}`);
  await expect('404 orderNotFound', `GET ${path}`);

  const form = `reference=${id}&email=buyer@example.com&lines[0].sku=TEA&lines[0].quantity=2&${id}[a]=1`;
  await expect('204', `DELETE /orders/${(await expect('201', 'POST /orders', form, FORM)).id}`);
}

async function badRequests({ expect }, id) {
  await expect('403 blocked', 'POST /orders', order(id, { email: 'blocked@example.com' }));
  await expect('400 email', 'POST /orders', order(id, { email: id }), { 'accept-language': `nl-${id}, de;q=0.5` });
  await expect('400 json', 'POST /orders', `{"${id}":`);
  await expect('400 json', 'POST /orders', Buffer.from(`"é${id}"`, 'latin1'));
  await expect('400 required', 'POST /orders', '');
  await expect('400 required', 'POST /orders', `__proto__[reference]=${id}`, FORM);
  await expect('400 formIndex', 'POST /orders', 'lines[99999999].sku=TEA', FORM);
  await expect('400 type', `GET /orders/${id}`);
  await expect('415 unsupportedMediaType', 'POST /orders', id, { 'content-type': `text/${id}` });
}

async function heavyRequests({ expect, hangUp }) {
  await expect('413 tooLarge', 'POST /orders', TOO_LARGE);
  await expect('413 tooLarge', 'POST /orders', TOO_LARGE, { 'transfer-encoding': 'chunked' });
  await expect('400 maxItems', 'POST /orders', MANY_BAD_LINES);
  await expect('400 type', 'POST /orders', DEEP);
  await hangUp('POST /orders');
}

/** What one customer sends. Keys, types and languages differ for each, so a cache that clients can fill would grow. */
export async function visit(client, number) {
  await goodRequests(client, `v${number}`);
  await badRequests(client, `v${number}`);
  if (number % 10 === 0) await heavyRequests(client);
}
