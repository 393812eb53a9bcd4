import { gzipSync } from 'node:zlib';
import { MAX_BYTES } from './api.js';

const JSON_TYPE = 'application/json';
const FORM = 'application/x-www-form-urlencoded';

const order = { email: 'zoe@example.com', lines: [{ sku: 'TEA', quantity: 2 }], gift_note: 'Voor Zoë' };
const text = JSON.stringify(order);
const form = 'email=zoe%40example.com&lines[0].sku=TEA&lines[0][quantity]=2&gift_note=Voor+Zo%C3%AB';
const large = { ...order, lines: [{ sku: 'TEA', quantity: 500 }] };
const oversized = JSON.stringify({ ...order, padding: 'x'.repeat(MAX_BYTES) });
const multipart = [
  ...[...new URLSearchParams(form)].map(
    ([name, value]) => `--edge\r\nContent-Disposition: form-data; name="${name}"\r\n\r\n${value}\r\n`,
  ),
  '--edge--\r\n',
].join('');

const placed = { status: 201, body: order };
const post = (name, sent, expected) => ({ name, line: 'POST /orders', sent, ...expected });
const get = (name, path, expected) => ({ name, line: `GET ${path}`, ...expected });
const refused = (status, ...errors) => ({ status, errors });

const kinds = {
  unauthorized: 401,
  forbidden: 403,
  notFound: 404,
  conflict: 409,
  tooLarge: 413,
  unsupportedMediaType: 415,
  rateLimited: 429,
  unexpected: 500,
  unavailable: 503,
};

/**
 * What is sent, and what must come back: `body` and the codes in `notes` for a success, `errors` and perhaps the first
 * one's `detail` for a failure. `needsBytes` marks a request that body-parser decides on before an adapter sees it.
 */
export const requests = [
  post('a valid body', { json: order }, placed),
  post('a write-only member and an unknown key', { json: { ...order, pin: '1234', admin: true } }, placed),
  post('a warning', { json: large }, { status: 201, body: large, notes: ['range'] }),
  post(
    'several errors',
    { json: { email: 'nope', lines: [{ sku: '', quantity: '2' }], gift_note: 1 } },
    refused(
      400,
      'body email #/email',
      'body nonEmpty #/lines/0/sku',
      'body type #/lines/0/quantity',
      'body type #/gift_note',
    ),
  ),
  post(
    'an async rule that passes in its context',
    { json: { ...order, coupon: 'tea-10' }, headers: { 'x-shop': 'tea' } },
    { status: 201, body: { ...order, coupon: 'tea-10' } },
  ),
  post(
    'an async rule that fails in another',
    { json: { ...order, coupon: 'tea-10' }, headers: { 'x-shop': 'coffee' } },
    refused(400, 'body coupon #/coupon'),
  ),
  post(
    'keys named after prototypes',
    { type: JSON_TYPE, body: `{"__proto__":{"a":1},"constructor":{"prototype":1},${text.slice(1)}` },
    placed,
  ),

  post(
    'malformed JSON',
    { type: JSON_TYPE, body: '{\n  "email": ,\n}' },
    { ...refused(400, 'body json #'), detail: 'The text is not valid JSON: see line 2, column 12.' },
  ),
  post('JSON that is a list', { json: [order] }, refused(400, 'body type #')),
  post('JSON that is text', { json: 'order' }, refused(400, 'body type #')),
  post('an empty JSON body', { type: JSON_TYPE, body: '' }, refused(400, 'body required #')),
  post('no body and no type', {}, refused(400, 'body required #')),
  post('a byte-order mark', { type: JSON_TYPE, body: `\uFEFF${text}` }, placed),
  post('declared UTF-16', { type: `${JSON_TYPE}; charset=utf-16le`, body: Buffer.from(text, 'utf16le') }, placed),
  post(
    'marked UTF-16',
    { type: JSON_TYPE, body: Buffer.from(`\uFEFF${text}`, 'utf16le') },
    { ...placed, needsBytes: true },
  ),
  post(
    'declared Latin-1',
    { type: `${JSON_TYPE}; charset=iso-8859-1`, body: Buffer.from(text, 'latin1') },
    { ...placed, needsBytes: true },
  ),
  post(
    'undeclared Latin-1',
    { type: JSON_TYPE, body: Buffer.from(text, 'latin1') },
    { ...refused(400, 'body json #'), detail: 'The text is not valid UTF-8. Save it as UTF-8.' },
  ),
  post(
    'an unknown charset',
    { type: `${JSON_TYPE}; charset=klingon`, body: text },
    refused(415, 'body unsupportedCharset #'),
  ),
  post('a +json type', { type: 'application/merge-patch+json', body: text }, placed),
  post('a type in capitals', { type: 'Application/JSON; Charset="UTF-8"', body: text }, placed),
  post('a body in chunks', { json: order, chunked: true }, placed),

  post('a form', { type: FORM, body: form }, placed),
  post('a form with a blank', { type: FORM, body: `${form}&coupon=` }, placed),
  post(
    'an empty form',
    { type: FORM, body: '' },
    { ...refused(400, 'body required #/email', 'body nonEmpty #/lines') },
  ),
  post(
    'a form with a bad number',
    { type: FORM, body: form.replace('=2', '=0x10') },
    refused(400, 'body type #/lines/0/quantity'),
  ),
  post(
    'a form in Latin-1',
    { type: FORM, body: form.replace('%C3%AB', '%EB') },
    { ...refused(400, 'body encoding #/gift_note'), needsBytes: true },
  ),
  post('a multipart form', { type: 'multipart/form-data; boundary=edge', body: multipart }, placed),
  post(
    'a multipart form that breaks off',
    { type: 'multipart/form-data; boundary=edge', body: multipart.slice(0, -12) },
    refused(400, 'body form #'),
  ),

  post('plain text', { type: 'text/plain', body: text }, refused(415, 'body unsupportedMediaType #')),
  post('XML', { type: 'application/xml', body: '<order/>' }, refused(415, 'body unsupportedMediaType #')),
  post('a body without a type', { body: text }, refused(415, 'body unsupportedMediaType #')),
  post('a type that is none', { type: 'json', body: text }, refused(415, 'body unsupportedMediaType #')),
  post(
    'an unknown content encoding',
    { json: order, headers: { 'content-encoding': 'rot13' } },
    refused(415, 'body unsupportedEncoding #'),
  ),
  post(
    'a compressed body',
    { type: JSON_TYPE, body: gzipSync(text), headers: { 'content-encoding': 'gzip' } },
    { ...refused(415, 'body unsupportedEncoding #'), needsBytes: true },
  ),
  post(
    'a body of just the limit',
    { type: JSON_TYPE, body: text + ' '.repeat(MAX_BYTES - Buffer.byteLength(text)) },
    placed,
  ),
  post(
    'too large a body',
    { type: JSON_TYPE, body: oversized },
    { ...refused(413, 'body tooLarge #'), detail: 'The request is larger than the limit of 4,096 bytes.' },
  ),
  post(
    'too large a body in chunks',
    { type: JSON_TYPE, body: oversized, chunked: true },
    refused(413, 'body tooLarge #'),
  ),
  post(
    'too large a form',
    { type: FORM, body: `a=${'x'.repeat(MAX_BYTES)}`, chunked: true },
    refused(413, 'body tooLarge #'),
  ),

  post(
    'Accept-Language',
    { json: { lines: order.lines }, headers: { 'accept-language': 'fr;q=0.9, nl-BE' } },
    { ...refused(400, 'body required #/email'), detail: 'Email is verplicht.' },
  ),
  post(
    'Accept-Language and malformed JSON',
    { type: JSON_TYPE, body: '{', headers: { 'accept-language': 'nl' } },
    { ...refused(400, 'body json #'), detail: /geldige JSON/ },
  ),
  post(
    'Accept-Language and a warning',
    { json: large, headers: { 'accept-language': 'nl' } },
    { status: 201, body: large, notes: ['range'] },
  ),

  get('no query', '/orders', { status: 200, body: { page: 1 } }),
  get('a repeated query key', '/orders?tag=a&tag=b', { status: 200, body: { tag: ['a', 'b'], page: 1 } }),
  get('a lone value for a list', '/orders?tag=a,b', { status: 200, body: { tag: ['a,b'], page: 1 } }),
  get('a repeated key for one value', '/orders?page=1&page=2', refused(400, 'query type #/page')),
  get('coerced values', '/orders?page=2&open=no&since=2025-01-31', {
    status: 200,
    body: { page: 2, open: false, since: '2025-01-31T00:00:00.000Z' },
  }),
  get('a nested query', '/orders?line.sku=TEA&line%5Bquantity%5D=3', {
    status: 200,
    body: { page: 1, line: { sku: 'TEA', quantity: 3 } },
  }),
  get('a warning in a query', '/orders?page=51', { status: 200, body: { page: 51 }, notes: ['range'] }),
  get('query keys named after prototypes', '/orders?__proto__[page]=9&constructor.prototype.page=9', {
    status: 200,
    body: { page: 1 },
  }),
  get('a query that is not UTF-8', '/orders?tag=%E9', refused(400, 'query encoding #/tag')),

  {
    name: 'four valid parts',
    line: 'PUT /orders/7?page=51',
    sent: { json: large, headers: { 'x-version': '3' } },
    status: 200,
    body: [7, 3, 51, order.email],
    notes: ['range', 'range'],
  },
  {
    name: 'four invalid parts',
    line: 'PUT /orders/seven?page=1.5',
    sent: { json: { ...order, email: 'nope' }, headers: { version: '3' } },
    ...refused(400, 'body email #/email', 'query integer #/page', 'params type #/id', 'headers required #/X-Version'),
  },

  get('no value', '/outcomes/none', { status: 204, body: '' }),
  get('an info, a bigint and a Set', '/outcomes/info', {
    status: 200,
    body: { id: '1', tags: ['a'] },
    notes: ['custom'],
  }),
  get('a thrown ValidationError', '/outcomes/thrown', refused(409, 'conflict #')),
  get('the kind validation', '/outcomes/error', refused(400, 'custom #')),
  ...Object.entries(kinds).map(([kind, status]) =>
    get(`the kind ${kind}`, `/outcomes/${kind}`, refused(status, `${kind} #`)),
  ),
];
