import { createReadStream, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pipeline, Readable } from 'node:stream';
import { setTimeout } from 'node:timers/promises';
import { promisify } from 'node:util';
import multer from 'multer';
import { afterAll, describe, expect, onTestFinished, test } from 'vitest';
import { ArrayOf, Is, Message, Must, Optional, Result } from 'verdict-dto';
import { handle } from 'verdict-dto/express';
import { brief, call, listen } from './loopback.js';
import { multipartOf } from './uploads.js';
import { expresses } from './versions.js';

const folder = mkdtempSync(join(tmpdir(), 'verdict-'));
const file = join(folder, 'page.txt');
writeFileSync(file, 'tea');
afterAll(() => rmSync(folder, { recursive: true }));

class Profile {
  @Is(String) name!: string;
  @Optional() @Is(File) @Must((photo) => photo.size < 5, { code: 'small' }) photo?: File;
  @Optional() @ArrayOf(Is(File)) papers?: File[];
}

describe.each(expresses)('%s', (_, express) => {
  async function serve(...handlers) {
    const app = express()
      .set('views', folder)
      .all('/', ...handlers);
    app.engine('txt', (path, { who }, done) => setImmediate(done, null, `${readFileSync(path)} for ${who}`));
    app.use((error, _req, res, _next) => res.status(599).send(error.message));
    const server = await listen(app);
    onTestFinished(server.close);
    return (sent?, method = 'POST') => call(server, `${method} /`, sent);
  }
  const answerOf = async (run, method?) => (await serve(handle({}, (_parts, _req, res) => run(res))))({}, method);

  test.each([
    ['res.download', (res) => res.download(file), 'tea'],
    ['res.sendFile', async (res) => res.sendFile(file), 'tea'],
    ['res.sendFile with a callback', (res) => res.sendFile(file, () => {}), 'tea'],
    ['a pipe', (res) => void createReadStream(file).pipe(res), 'tea'],
    ['a pipeline', (res) => void pipeline(createReadStream(file), res, () => {}), 'tea'],
    [
      'a pipeline from a generator',
      (res) =>
        void pipeline(
          async function* () {
            yield 'tea';
          },
          res,
          () => {},
        ),
      'tea',
    ],
    ['res.render', (res) => res.render('page.txt', { who: 'two' }), 'tea for two'],
    [
      'res.render with a callback',
      (res) => res.render('page.txt', { who: 'one' }, (_error, page) => res.send(page)),
      'tea for one',
    ],
  ])('lets a handler answer by %s', async (_, run, body) => {
    expect(await answerOf(run)).toMatchObject({ status: 200, body });
  });

  test('sees a pipeline behind middleware that takes the drain listeners, as compression does', async () => {
    function takeDrain(_req, res, next) {
      const { on } = res;
      res.on = (type, listener) => (type === 'drain' ? res : on.call(res, type, listener));
      next();
    }
    async function* late() {
      yield await setTimeout(5, 'tea');
    }
    const post = await serve(
      takeDrain,
      handle({}, (_parts, _req, res) => void pipeline(late(), res, () => {})),
    );
    expect(await post()).toMatchObject({ status: 200, body: 'tea' });
  });

  test('still answers when the handler has awaited a page, or a file that is not there', async () => {
    const mail = async (res) => void (await promisify(res.render).call(res, 'page.txt', {}));
    expect((await answerOf(mail)).status).toBe(204);
    const missing = (res) =>
      promisify(res.sendFile)
        .call(res, `${file}x`)
        .catch(() => Result.fail(Message.notFound('None.')));
    expect(brief(await answerOf(missing))).toEqual([404, 'notFound #']);
  });

  test.each([
    ['a file that is not there', () => createReadStream(`${file}x`), 'ENOENT'],
    ['a stream of objects', () => Readable.from([{}]), 'chunk'],
    ['a view that is not there', (res) => res.render('none.txt'), 'none.txt'],
  ])('hands %s to the error handlers', async (_, run, text) => {
    expect(await answerOf(run)).toMatchObject({
      status: 599,
      type: expect.stringContaining('html'),
      body: expect.stringContaining(text),
    });
  });

  test('closes a stream for HEAD', async () => {
    const stream = new Readable({ read() {} });
    expect([(await answerOf(() => stream, 'HEAD')).status, stream.destroyed]).toEqual([200, true]);
  });

  test('takes no 200 of earlier middleware for a choice of the handler', async () => {
    const post = await serve(
      (_req, res, next) => (res.status(200), next()),
      handle({}, () => 1, { status: 201 }),
    );
    expect((await post()).status).toBe(201);
  });

  test.each([true, false])('refuses JSON that a form parser has read, with extended: %s', async (extended) => {
    const post = await serve(
      express.urlencoded({ extended }),
      handle({ body: Profile }, () => 1),
    );
    for (const body of ['{"name":"Zoë"}', '{"tags":["a"],"name":"a=b"}', '[{"name":"Zoë"}]']) {
      expect(brief(await post({ type: 'application/x-www-form-urlencoded', body }))).toEqual([
        415,
        'body unsupportedMediaType #',
      ]);
    }
  });

  describe('behind multer', () => {
    const show = handle(
      { body: Profile },
      async ({ body: { photo, papers } }, req) => [
        photo?.name,
        photo?.type,
        await photo?.text(),
        papers?.length,
        req.file?.fieldname,
      ],
      { unknownKeys: 'reject' },
    );
    const photo = (text) => ['photo', new File([text], 'me.png', { type: 'image/png' })];
    const paper = ['papers', new File(['cv'], 'cv.txt')];
    const name = ['name', 'Zoë'];

    test.each([
      ['single', multer().single('photo')],
      ['fields', multer().fields([{ name: 'photo' }])],
      ['any', multer().any()],
    ])('checks an upload from %s', async (_, upload) => {
      const post = await serve(upload, show);
      expect((await post(await multipartOf(name, photo('tea')))).body.slice(0, 3)).toEqual([
        'me.png',
        'image/png',
        'tea',
      ]);
      expect(brief(await post(await multipartOf(name, photo('too large'))))).toEqual([400, 'body small #/photo']);
      expect((await post(await multipartOf(name, ['photo', ''], photo('too large')))).status).toBe(400);
    });

    test('fills a list', async () => {
      const post = await serve(multer().array('papers'), show);
      expect((await post(await multipartOf(name, paper))).body[3]).toBe(1);
      expect((await post(await multipartOf(name, paper, paper))).body[3]).toBe(2);
    });

    test('names the fix for a declared upload on disk, and leaves any other to the handler', async () => {
      const declared = await serve(multer({ dest: folder }).single('photo'), show);
      expect(await declared(await multipartOf(name, photo('tea')))).toMatchObject({
        status: 599,
        body: expect.stringContaining('memoryStorage'),
      });
      const other = await serve(multer({ dest: folder }).single('scan'), show);
      expect((await other(await multipartOf(name, ['scan', paper[1]]))).body[4]).toBe('scan');
    });
  });
});
