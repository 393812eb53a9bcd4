import { Ajv2020 } from 'ajv/dist/2020.js';
import { Empty, NonEmpty, Not, parse } from 'verdict-dto';
import { toJsonSchema } from 'verdict-dto/schema';
import { expect, test } from 'vitest';
import { accepts, refuses } from '../support.js';

const INVISIBLE = ['\u200c', '\u00ad', '\u3164', '\u0085', ' \u200b\n\u2060', '\ufe0f', '\u115f', '\u{e0041}'];
const VISIBLE = ['\u200ca', 'می\u200cخواهم', '👨\u200d👩', '❤\ufe0f', '\u00ad.'];

test('text of white space and default-ignorable characters is empty', () => {
  refuses(NonEmpty(), INVISIBLE, 'nonEmpty');
  accepts(NonEmpty(), ...VISIBLE);
  accepts(Empty(), ...INVISIBLE);
  refuses(Empty(), VISIBLE, 'empty');
});

test.each([Empty(), Not(NonEmpty()), Not(Empty())])('the schema agrees (%#)', (rule) => {
  const takes = new Ajv2020().compile(toJsonSchema(rule));
  const texts = ['', ...INVISIBLE, ...VISIBLE];
  expect(texts.filter((text) => takes(text))).toEqual(texts.filter((text) => parse(rule, text).isValid));
});
