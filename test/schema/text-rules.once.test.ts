import { Ajv2020 } from 'ajv/dist/2020.js';
import * as v from 'verdict-dto';
import { toJsonSchema } from 'verdict-dto/schema';
import { expect, test } from 'vitest';

function expectSameVerdicts(rule, texts) {
  const takes = new Ajv2020().compile(toJsonSchema(rule));
  expect(texts.filter((text) => takes(text))).toEqual(texts.filter((text) => v.parse(rule, text).isValid));
}

test.each(['Positive', 'Negative', 'NonNegative', 'NonPositive', 'Integer', 'MaxDecimals'])(
  'the schema of a decimal says just what %s does',
  (name) => {
    const digits = ['0', '0.00', '0.01', '10', '1.50', '1.', 'a'];
    const texts = ['', '+', '-'].flatMap((sign) => digits.map((text) => sign + text));
    expectSameVerdicts(v.AllOf(v.Decimal(), name === 'MaxDecimals' ? v.MaxDecimals(1) : v[name]()), texts);
  },
);

test.each([v.Empty(), v.Not(v.NonEmpty()), v.Not(v.Empty())])('the schema agrees on invisible text (%#)', (rule) => {
  const invisible = ['', '\u200c', '\u00ad', '\u3164', '\u0085', ' \u200b\n\u2060', '\ufe0f', '\u115f', '\u{e0041}'];
  expectSameVerdicts(rule, [...invisible, '\u200ca', 'می\u200cخواهم', '👨\u200d👩', '❤\ufe0f', '\u00ad.']);
});
