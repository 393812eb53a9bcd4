import multipart from '@fastify/multipart';
import { expect, test } from 'vitest';
import { ArrayOf, Integer, Is, Must, Optional } from 'verdict-dto';
import { brief } from '../loopback.js';
import { multipartOf } from '../uploads.js';
import { serve } from './app.js';

class Profile {
  @Integer() age!: number;
  @Optional() @Is(File) @Must((photo) => photo.size < 5, { code: 'small' }) photo?: File;
  @Optional() @ArrayOf(Is(File)) papers?: File[];
}

const show = async ({ body: { age, photo, papers } }) => [
  age,
  photo?.name,
  photo?.type,
  await photo?.text(),
  papers?.length,
];
const behind = (options, run = show) =>
  serve((app) => app.post('/', { schema: { body: Profile } }, run), {
    before: (app) => app.register(multipart, options),
  });

const age = ['age', '7'];
const photo = (text) => ['photo', new File([text], 'me.png', { type: 'image/png' })];
const paper = ['papers', new File(['cv'], 'cv.txt')];

test.each([{}, { attachFieldsToBody: true }])('checks uploads behind @fastify/multipart with %o', async (options) => {
  const post = await behind({ ...options });
  expect((await post(await multipartOf(age, photo('tea'), paper, paper))).body).toEqual([
    7,
    'me.png',
    'image/png',
    'tea',
    2,
  ]);
  expect(brief(await post(await multipartOf(age, photo('too large'))))).toEqual([400, 'body small #/photo']);
  expect(brief(await post(await multipartOf(['age', 'x'])))).toEqual([400, 'body type #/age']);
});

test.each([
  [{ limits: { fileSize: 3 }, throwFileSizeLimit: false }, [age, photo('too large')]],
  [{ limits: { fieldSize: 1 } }, [['age', '77']]],
])('refuses what the parser has cut short under %o', async (options, fields) => {
  const post = await behind({ attachFieldsToBody: true, ...options });
  expect(brief(await post(await multipartOf(...fields)))).toEqual([413, 'body tooLarge #']);
});

test.each([
  [{ attachFieldsToBody: 'keyValues' }, show, 'attachFieldsToBody: true'],
  [{ attachFieldsToBody: true, onFile: (part) => part.file.toArray() }, show, 'toBuffer'],
  [{}, (request) => request.file(), '@Is(File)'],
])('names the fix where an upload cannot be had: %#', async (options, run, fix) => {
  const post = await behind(options, run);
  expect(await post(await multipartOf(age, photo('tea')))).toMatchObject({
    status: 500,
    body: { message: expect.stringContaining(fix) },
  });
});

test("checks the fields of a form without uploads under 'keyValues'", async () => {
  const post = await behind({ attachFieldsToBody: 'keyValues' });
  expect((await post(await multipartOf(age))).body[0]).toBe(7);
});
