// Our readers of forms against the platform's. Those put replacement characters in, where ours refuse.
import fc from 'fast-check';
import { Anything, RecordOf } from 'verdict-dto';
import { parseForm, parseRequest } from 'verdict-dto/http';
import { describe, expect, it } from 'vitest';
import { FORM, post } from '../http/requests.ts';
import { near, settings } from './near.ts';

const Fields = RecordOf(Anything());
const KEEP = { newlines: 'keep' } as const;
// A request costs far more than the check of a format does.
const fewer = (share) => ({ ...settings, numRuns: Math.ceil(settings.numRuns / share) });

/** Data with each file spelt out. */
async function spelt(data) {
  if (data instanceof File)
    return { file: data.name, type: data.type, bytes: Buffer.from(await data.arrayBuffer()).toString('hex') };
  if (typeof data !== 'object') return data;
  return Promise.all(Object.entries(data).map(async ([key, value]) => [key, await spelt(value)]));
}

const outcome = (result) =>
  result.isValid ? spelt(result.value) : result.errors.map(({ code, path }) => ({ code, path }));
const isRefused = (result, ...codes) => codes.includes(result.errors[0]?.code);

describe('URL-encoded text', () => {
  const pieces = [
    ...'ab=&+%;?[].0 é€😀',
    '%2',
    '%26',
    '%3D',
    '%2B',
    '%c3',
    '%A9',
    '%C3%A9',
    '%FF',
    '%00',
    '%0D%0A',
    '%EF%BB%BF',
    '%ED%A0%80',
  ];
  const texts = fc.oneof(
    near(['a=1&b=2&a=3', 'a[0].b=%C3%A9&c=', '=&&a&a=='], pieces).filter(
      (text) => text.isWellFormed() && !text.includes('\n'),
    ),
    fc.array(fc.constantFrom(...pieces), { maxLength: 12 }).map((parts) => parts.join('')),
  );

  it('gives the fields that URLSearchParams gives, and is refused just where that would replace bytes', async () => {
    let refused = 0;
    const property = fc.asyncProperty(texts, async (text) => {
      // Through a URL, as Node's URLSearchParams garbles raw letters that stand beside a bad escape.
      const theirs = new URL(`http://shop.test/?${text}&`).searchParams;
      const ours = await parseRequest(Fields, post(text, FORM));
      // JSON under the media type of a form is refused, whatever fields could be read from it.
      if (isRefused(ours, 'unsupportedMediaType')) return void expect(JSON.parse(text)).toBeInstanceOf(Array);
      const isLossy = [...theirs].flat().some((part) => part.includes('\uFFFD'));
      expect(isRefused(ours, 'encoding')).toBe(isLossy);
      if (isLossy) refused++;
      else expect(await outcome(ours)).toEqual(await outcome(parseForm(Fields, theirs, KEEP)));
    });
    await fc.assert(property, fewer(3));
    expect(refused).toBeGreaterThan(0);
  });
});

describe('a multipart body', () => {
  const text = (...extra) =>
    fc.array(fc.constantFrom(...'ab -;="\'é😀', ...extra), { maxLength: 6 }).map((parts) => parts.join(''));
  const names = text('.', '[', ']', '0', '\r\n', '%', '%20', 'name=', 'filename="');
  const files = fc
    .tuple(fc.uint8Array({ maxLength: 12 }), names.filter(Boolean), fc.constantFrom('image/png', 'text/plain'))
    .map(([bytes, name, type]) => new File([bytes], name, { type }));
  const forms = fc.array(fc.tuple(names, fc.oneof(text('\r\n', '\r\n--', '\uFEFF', '\0', '%22', '\\'), files)), {
    minLength: 1,
    maxLength: 4,
  });

  it('that the platform wrote gives the fields that went in', async () => {
    const property = fc.asyncProperty(forms, async (fields) => {
      const body = new FormData();
      for (const [name, value] of fields) body.append(name, value);
      const ours = await parseRequest(Fields, new Request('http://shop.test/', { method: 'POST', body }));
      expect(await outcome(ours)).toEqual(await outcome(parseForm(Fields, body, KEEP)));
    });
    await fc.assert(property, fewer(10));
  });

  const TYPE = 'multipart/form-data; boundary=X';
  const part = (disposition, content) => `--X\r\nContent-Disposition: form-data; ${disposition}\r\n\r\n${content}\r\n`;
  const samples = [
    `${part('name="a"', 'one')}${part('name="b"', 'two\r\n--')}--X--\r\n`,
    `${part('name="f"; filename="f.txt"\r\nContent-Type: text/plain', 'x')}${part('name="a"', '')}--X--`,
  ];
  const bodies = near(samples, [...'X-";=:\r', '\r\n', '--X', '\r\n--X', '\r\n--X--', '\r\n\r\n']);

  it('that was damaged is refused, or gives what the platform reads in it', async () => {
    const seen = { same: 0, refused: 0 };
    const property = fc.asyncProperty(bodies, async (body) => {
      const ours = await parseRequest(Fields, post(body, TYPE));
      if (isRefused(ours, 'form')) return void seen.refused++;
      const theirs = await post(body, TYPE)
        .formData()
        .catch(() => undefined);
      // The platform's reader is the stricter about white space and quotes.
      if (!theirs) return;
      // The platform passes a damaged media type on as it is.
      const untyped = async (result) => JSON.stringify(await outcome(result)).replace(/"type":.*?,"bytes"/g, '');
      expect(await untyped(ours)).toBe(await untyped(parseForm(Fields, theirs, KEEP)));
      seen.same++;
    });
    await fc.assert(property, fewer(3));
    expect(Math.min(seen.same, seen.refused)).toBeGreaterThan(20);
  });
});
