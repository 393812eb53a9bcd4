const order = (reference: string, changes?: object) => ({
  reference,
  email: 'buyer@example.com',
  lines: [{ sku: 'TEA', quantity: 2 }],
  ...changes,
});

const requests: [outcome: string, method: string, path: string, body?: object][] = [
  ['201 placed', 'POST', '/orders', order('A-1')],
  ['201 with a warning in a header', 'POST', '/orders', order('A-2', { lines: [{ sku: 'TEA', quantity: 500 }] })],
  ['400 with several paths', 'POST', '/orders', order('A-3', { email: 'nope', lines: [{ sku: '', quantity: 1.5 }] })],
  ['403 for a blocked account', 'POST', '/orders', order('A-4', { email: 'blocked@example.com' })],
  ['404 for an unknown order', 'GET', '/orders/999'],
  ['409 from a unique constraint', 'POST', '/orders', order('A-1')],
  ['200 changed', 'PUT', '/orders/1', order('A-1', { note: 'Ring twice.', version: 1 })],
  ['409 from a stale version', 'PUT', '/orders/1', order('A-1', { note: 'Knock.', version: 1 })],
];

/** Commands to try from top to bottom, each under the answer that it gets. */
export const curlLines = (origin: string): string[] =>
  requests.map(([outcome, method, path, body]) => {
    const data = body ? ` -H 'content-type: application/json' -d '${JSON.stringify(body)}'` : '';
    return `# ${outcome}\ncurl -i -X ${method} ${origin}${path}${data}`;
  });
