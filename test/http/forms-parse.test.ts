import * as v from 'verdict-dto';
import { parseForm, parseFormAsync, parseRequest } from 'verdict-dto/http';
import { describe, expect, it } from 'vitest';
import { codes, dto, mistake } from '../support.ts';
import { FORM, get, multipart, post } from './requests.ts';

const { ArrayOf, Integer, Is, Nested, Optional } = v;

function formData(...fields) {
  const data = new FormData();
  for (const [name, value] of fields) data.append(name, value);
  return data;
}

class Crop {
  @Integer() w!: number;
}
class Post {
  @v.MaxLength(3) text!: string;
  @Is(Boolean) draft!: boolean;
  @ArrayOf(Nested(() => Crop)) crops!: Crop[];
  @Optional() @Is(File) photo?: File;
}

describe('parseForm', () => {
  it('gives a Result at once, from FormData or URLSearchParams', () => {
    const photo = new File(['x'], 'a.png');
    const fields = [
      ['text', 'a\r\nb'],
      ['crops[0].w', '3'],
    ];
    const expected = { text: 'a\nb', draft: false, crops: [{ w: 3 }] };
    expect(parseForm(Post, new URLSearchParams(fields)).value).toEqual(expected);
    expect(parseForm(Post, formData(...fields, ['photo', photo])).value).toEqual({ ...expected, photo });
  });

  it('keeps line breaks when asked, as a request does unless asked', async () => {
    const body = 'text=a%0D%0Ab';
    expect(codes(parseForm(Post, new URLSearchParams(body), { newlines: 'keep' }))).toEqual(['maxLength@text']);
    expect(codes(await parseRequest(Post, post(body, FORM)))).toEqual(['maxLength@text']);
    const { value } = await parseRequest(Post, post(`${body}&x.y=%0D%0A`, FORM), {
      newlines: 'lf',
      unknownKeys: 'keep',
    });
    expect([value.text, value.x]).toEqual(['a\nb', { y: '\n' }]);
  });

  it('skips the fields that React adds, and no others', () => {
    const data = formData(['text', ''], ['$ACTION_ID_1f', ''], ['$ACTION_1:0', '{}'], ['$other', '']);
    expect(parseForm(Post, data, { unknownKeys: 'reject' }).errors).toMatchObject([{ path: ['$other'] }]);
  });

  it.each(['', 'undefined', 'blob'])('takes the empty file "%s" for an empty input', (name) => {
    const data = formData(['text', ''], ['photo', new File([], name, { type: 'application/octet-stream' })]);
    expect(parseForm(Post, data).value).not.toHaveProperty('photo');
  });

  it.each([undefined, null, 'text=a', { text: 'a' }])('refuses %j, which a client can pass to an action', (input) => {
    expect(codes(parseForm(Post, input))).toEqual(['form']);
  });

  it('has the limits of a request', () => {
    expect(codes(parseForm(Post, new URLSearchParams('crops[99999999].w=1')))).toEqual(['formIndex@crops']);
    parseForm(Post, new URLSearchParams('__proto__.polluted=1'), { unknownKeys: 'keep' });
    expect({}).not.toHaveProperty('polluted');
  });

  it('leaves async rules to parseFormAsync, and a Request to parseRequest', async () => {
    const SignUp = dto({ name: [Is(String), v.MustAsync(async (name) => name !== 'root')] });
    expect(mistake(() => parseForm(SignUp, formData()))).toContain('parseFormAsync');
    expect(mistake(() => parseForm(Post, get('')))).toContain('parseRequest');
    expect((await parseFormAsync(SignUp, formData(['name', 'root']))).errors).toMatchObject([{ property: 'name' }]);
    expect((await parseFormAsync(SignUp, formData(['name', 'ann'])).map(({ name }) => name)).value).toBe('ann');
  });
});

describe('a request', () => {
  const Upload = dto({ crop: [Nested(() => Crop)], more: [ArrayOf(Nested(() => Crop))], data: [Optional(), Is(File)] });
  const asFile = (json) => new Blob([json], { type: 'application/json' });

  it('may hold JSON in a multipart field, as text or as a file of that type', async () => {
    for (const send of [String, asFile]) {
      const { value } = await parseRequest(
        Upload,
        multipart([
          ['crop', send('{"w":3}')],
          ['more', send('[{"w":4}]')],
          ['data', asFile('{}')],
        ]),
      );
      expect(value).toEqual({ crop: { w: 3 }, more: [{ w: 4 }], data: expect.any(File) });
    }
    expect(codes(await parseRequest(Upload, multipart([['crop', asFile('{')]])))).toEqual(['type@crop']);
  });

  it('reads an empty filter form, an unescaped plus and a list with commas', async () => {
    const Filter = dto({
      from: [Optional(), v.Email()],
      at: [Is(Date)],
      ids: [ArrayOf(Integer(), { separator: ',' })],
    });
    const { value } = await parseRequest(Filter, get('from=&at=2032-02-03T10:00:00+02:00&ids=4,5&ids=6'), {
      from: 'query',
    });
    expect(value).toEqual({ at: new Date('2032-02-03T08:00Z'), ids: [4, 5, 6] });
  });
});
