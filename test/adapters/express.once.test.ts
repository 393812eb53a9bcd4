import { once } from 'node:events';
import { request } from 'node:http';
import { gzipSync } from 'node:zlib';
import { describe, expect, onTestFinished, test } from 'vitest';
import {
  Anything,
  ArrayOf,
  DefinitionError,
  Email,
  Integer,
  Is,
  Message,
  MustAsync,
  Optional,
  parse,
  Result,
  WireName,
} from 'verdict-dto';
import { errorHandler, handle, send } from 'verdict-dto/express';
import { brief, call, listen } from './loopback.js';
import { Line, OrderId } from './table/api.js';
import { expresses } from './versions.js';

const FORM = 'application/x-www-form-urlencoded';
const line = { sku: 'TEA', quantity: 2 };
const large = { sku: 'TEA', quantity: 500 };
const echo = ({ body }) => body;

describe.each(expresses)('%s', (name, express) => {
  /** Serves these handlers at `/` and `/:id`. An error that reaches the end of the app is answered with 599 and its text. */
  async function serve(...handlers) {
    const app = express().all(['/', '/:id'], ...handlers);
    app.use(errorHandler(), (error, _req, res, _next) => res.status(599).end(error.message));
    const server = await listen(app);
    onTestFinished(server.close);
    return Object.assign((sent?, path = '/') => call(server, `POST ${path}`, sent), server);
  }

  describe('handle', () => {
    test('gives real instances, and sends a plain value', async () => {
      const post = await serve(handle({ body: Line }, async ({ body }) => body instanceof Line));
      expect(await post({ json: line })).toMatchObject({ status: 200, body: true });
    });

    if (name.startsWith('Express 4'))
      test('keeps a status that is given to res.json', async () => {
        for (const args of [
          [201, line],
          [line, 201],
        ]) {
          const post = await serve(handle({}, (_parts, _req, res) => res.json(...args), { returns: Line }));
          expect(await post()).toMatchObject({ status: 201, body: line });
        }
      });

    test('does not call the handler for a bad request', async () => {
      let calls = 0;
      const post = await serve(handle({ body: Line }, () => calls++));
      expect([(await post({ json: {} })).status, calls]).toEqual([400, 0]);
    });

    test("puts the warnings of the checks before the handler's messages, on success and on failure", async () => {
      const late = Message.warning('Late.', { code: 'late' });
      const run = (_parts, req) => Result.of(1, late, ...(req.params.id ? [Message.conflict('Taken.')] : []));
      const post = await serve(handle({ body: Line }, run));
      expect((await post({ json: large })).notes).toMatchObject([{ code: 'range', part: 'body' }, { code: 'late' }]);
      expect(await post({ json: large }, '/1')).toMatchObject({
        status: 409,
        notes: undefined,
        body: { warnings: [{ code: 'range' }, { code: 'late' }] },
      });
    });

    test('takes the options of a response', async () => {
      const post = await serve(handle({ body: Line }, echo, { envelope: true, statuses: { validation: 422 } }));
      expect(await post({ json: large })).toMatchObject({
        notes: undefined,
        body: { data: large, warnings: [{ code: 'range' }] },
      });
      expect((await post({ json: {} })).status).toBe(422);
    });

    test('keeps the status and the headers that the handler has set', async () => {
      const post = await serve(handle({}, (_parts, _req, res) => void res.status(202).location('/7'), { status: 201 }));
      const { status, headers } = await post();
      expect([status, headers.location]).toEqual([202, '/7']);
    });

    test.each([
      ['at once', (res) => void res.type('text').send('own')],
      ['later', (res) => (setImmediate(() => res.type('text').send('own')), res)],
    ])('lets the handler answer %s, with the warnings', async (_, answer) => {
      const post = await serve(handle({ body: Line }, (_parts, _req, res) => answer(res)));
      expect(await post({ json: large })).toMatchObject({ body: 'own', notes: [{ code: 'range' }] });
    });

    test.each([
      [new Error('Broken.'), 'Broken.'],
      [undefined, 'The handler failed.'],
      ['route', 'The handler failed.'],
    ])('hands the rejection %s to the error handlers', async (reason, body) => {
      const post = await serve(
        handle({ body: Line }, () => Promise.reject(reason)),
        (_req, res) => res.end('went on'),
      );
      expect(await post({ json: large })).toMatchObject({ status: 599, body, notes: undefined });
    });

    test('never mixes the options of requests that overlap', async () => {
      const arrived = [];
      const meet = () =>
        new Promise((resolve) => arrived.push(resolve) === 20 && arrived.reverse().forEach((go) => go()));
      class Own {
        @Integer() @MustAsync(async (id, { context }) => (await meet(), id === context)) id!: number;
      }
      const post = await serve(handle({ body: Own }, echo, async (req) => ({ context: Number(req.params.id) })));
      const ids = Array.from({ length: 20 }, (_, id) => id);
      const answers = await Promise.all(ids.map((id) => post({ json: { id } }, `/${id - (id % 2)}`)));
      expect(answers.map(({ status }) => status)).toEqual(ids.map((id) => (id % 2 ? 400 : 200)));
    });

    test('reads headers in any case and as lists, and finds no unknown keys among them', async () => {
      class Sent {
        @WireName('X-Ids') @ArrayOf(Integer()) ids!: number[];
        @WireName('x-note') @Is(String) note!: string;
        @Optional() @WireName('constructor') @Is(String) maker?: string;
      }
      const post = await serve(handle({ headers: Sent }, ({ headers }) => ({ ...headers }), { unknownKeys: 'reject' }));
      const { body } = await post({ headers: { 'x-IDS': ['1, 2,', '3'], 'X-Note': 'a, b' } });
      expect(body).toEqual({ ids: [1, 2, 3], note: 'a, b' });
    });

    test('serves the next request on a connection whose body it refused', async () => {
      const { port } = await serve(handle({ body: Anything() }, echo, { maxBytes: 10 }));
      const post = (body) =>
        fetch(`http://127.0.0.1:${port}`, {
          method: 'POST',
          body,
          duplex: 'half',
          headers: { 'content-type': 'application/json' },
        });
      const refused = await post(new Blob([Buffer.alloc(3_000_000, ' ')]).stream());
      expect([refused.status, (await refused.json()).title]).toEqual([413, 'Content Too Large']);
      expect(await (await post('1')).text()).toBe('1');
    });

    test('does not call the handler for an upload that breaks off', async () => {
      let calls = 0;
      let ended;
      const status = new Promise((resolve) => (ended = resolve));
      const hangUp = (_req, res, next) => {
        res.send = () => ended(res.statusCode);
        upload.destroy();
        next();
      };
      const { port } = await serve(
        hangUp,
        handle({ body: Anything() }, () => calls++),
      );
      const upload = request({ host: '127.0.0.1', port, method: 'POST', headers: { 'content-type': FORM } });
      upload.write('amount=10');
      await once(upload, 'error');
      expect([await status, calls]).toEqual([400, 0]);
    });
  });

  describe('behind other middleware', () => {
    test.each([
      [
        'a nesting form parser',
        () => express.urlencoded({ extended: true }),
        { type: FORM, body: 'sku=TEA&quantity=2' },
      ],
      ['a raw parser', () => express.raw({ type: '*/*' }), { json: line }],
      [
        'a parser that inflates',
        () => express.json(),
        { type: 'application/json', body: gzipSync(JSON.stringify(line)), headers: { 'content-encoding': 'gzip' } },
      ],
      [
        'a parser with a higher limit',
        () => express.json({ limit: '2mb' }),
        { json: { ...line, padding: 'x'.repeat(2 ** 20) } },
      ],
      ['middleware that sets the body', () => (req, _res, next) => ((req.body = line), next()), {}],
    ])('handle works with %s', async (_, middleware, sent) => {
      const post = await serve(middleware(), handle({ body: Line }, echo));
      expect((await post(sent)).body).toEqual(line);
    });

    test('JSON text that holds JSON is not read twice', async () => {
      const post = await serve(express.json({ strict: false }), handle({ body: Line }, echo));
      expect(brief(await post({ json: JSON.stringify(line) }))).toEqual([400, 'body type #']);
    });

    test('maxBytes holds behind a parser too', async () => {
      const post = await serve(express.json(), handle({ body: Line }, echo, { maxBytes: 10 }));
      expect(brief(await post({ json: line }))).toEqual([413, 'body tooLarge #']);
    });

    const long = 'x'.repeat(200);
    test.each([
      ['text in JSON', () => express.json(), 'application/json', '{"a":["x"]}', `{"a":["${long}"]}`],
      ['keys in JSON', () => express.json(), 'application/json', '{"x":1}', `{"${long}":1}`],
      [
        'numbers in JSON',
        () => express.json(),
        'application/json',
        `[${Array(49).fill(1)}]`,
        `[${Array(200).fill(1)}]`,
      ],
      ['a form', () => express.urlencoded({ extended: false }), FORM, `a=${'x'.repeat(98)}`, `a=${long}`],
      ['bytes', () => express.raw({ type: '*/*' }), 'application/json', '"x"', `"${long}"`],
    ])('maxBytes holds behind a parser without a Content-Length: %s', async (_kind, parser, type, fitting, large) => {
      const { port } = await serve(parser(), handle({ body: Anything() }, echo, { maxBytes: 100 }));
      const post = (text) =>
        fetch(`http://127.0.0.1:${port}`, {
          method: 'POST',
          body: new Blob([text]).stream(),
          duplex: 'half',
          headers: { 'content-type': type },
        });
      expect([(await post(fitting)).status, (await post(large)).status]).toEqual([200, 413]);
    });

    test('a body that was read and not kept is a mistake, not an empty body', async () => {
      const drain = (req, _res, next) => req.resume().on('end', next);
      const post = await serve(drain, handle({ body: Line }, echo));
      expect(await post({ json: line })).toMatchObject({ status: 599, body: expect.stringContaining('read the body') });
    });
  });

  describe('errorHandler', () => {
    test('answers a ValidationError from any route', async () => {
      const post = await serve(() => parse(Email(), 'nope').unwrap());
      expect(brief(await post())).toEqual([400, 'email #']);
    });

    test('answers what the router and the parsers refuse', async () => {
      const parsers = [express.json(), express.urlencoded({ extended: true, parameterLimit: 2 })];
      const post = await serve(
        ...parsers,
        handle({ params: OrderId }, () => 1),
      );
      expect(brief(await post({}, '/%E9'))).toEqual([400, 'params encoding #']);
      expect(brief(await post({ type: FORM, body: 'a&b&c' }))).toEqual([413, 'body tooLarge #']);
      // The parser of the oldest Express has no limit on depth.
      if (name !== 'Express 4.18.0')
        expect(brief(await post({ type: FORM, body: `a${'[a]'.repeat(40)}=1` }))).toEqual([400, 'body depth #']);
      expect(brief(await post({ json: line, headers: { 'content-encoding': 'gzip' } }))).toEqual([
        400,
        'body unreadable #',
      ]);
    });

    test("keeps the client's mistake as the answer when the options fail", async () => {
      const post = await serve(
        express.json(),
        errorHandler((req) => ({ locale: req.user.locale })),
      );
      expect(brief(await post({ type: 'application/json', body: '{' }))).toEqual([400, 'body json #']);
    });
  });

  test('send works in a plain route', async () => {
    const found = (id) => (id ? Result.ok({ id }) : Result.fail(Message.notFound('None.')));
    const post = await serve((req, res) => send(res, found(req.params.id), { status: 201 }));
    expect(await post({}, '/7')).toMatchObject({ status: 201, body: { id: '7' } });
    expect(brief(await post())).toEqual([404, 'notFound #']);
  });
});

test.each([
  ['a class in place of the parts', () => handle(Line, echo)],
  ['a misspelt part', () => handle({ bdy: Line }, echo)],
  ['a class that is undefined', () => handle({ body: undefined }, echo)],
  ['no handler', () => handle({ body: Line })],
  ['errorHandler without parentheses', () => errorHandler({ headers: {} })],
])('%s is a DefinitionError', (_, mistake) => expect(mistake).toThrow(DefinitionError));
