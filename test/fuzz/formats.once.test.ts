import { isIPv4, isIPv6 } from 'node:net';
import { fullFormats } from 'ajv-formats/dist/formats.js';
import fc from 'fast-check';
import validator from 'validator';
import { expect, it } from 'vitest';
import * as v from 'verdict-dto';
import { near, settings } from './near.ts';

const ajv = (name) => (text) => {
  const format = fullFormats[name].validate ?? fullFormats[name];
  return typeof format === 'function' ? format(text) : format.test(text);
};

// Not `URL.canParse`: on Node 20 it starts to refuse accented hosts once V8 has optimised the call.
function parsesAsUrl(text) {
  try {
    return !!new URL(text);
  } catch {
    return false;
  }
}

const DIGITS = '0123456789';

// Each oracle is another project's parser, less what it allows beyond the RFC.
const equals = [
  ['Ipv4', v.Ipv4(), isIPv4, near(['192.0.2.1', '255.249.100.0'], `${DIGITS}.x`)],
  [
    'Ipv6',
    v.Ipv6(),
    isIPv6,
    near(['1:2:3:4:5:6:7:8', '::ffff:192.0.2.1', 'ab::1:2', '::'], [...'019af:.g', '::', ':1']),
  ],
  ['IsoDate', v.IsoDate(), ajv('date'), near(['2024-02-29', '1900-02-28', '2023-11-30'], `${DIGITS}-`)],
  [
    'Uuid',
    v.Uuid(),
    (text) => validator.isUUID(text, 'loose'),
    near(['0189abcd-0000-7000-8000-00000000000F'], '09afgG-'),
  ],
  [
    'Hostname',
    v.Hostname(),
    (text) => ajv('hostname')(text) && !text.endsWith('.'),
    near(['a-1.example.com', 'a'.repeat(63)], 'aZ0-._'),
  ],
  [
    'IsoTime',
    v.IsoTime(),
    (text) => ajv('time')(text) && /^([01]\d|2[0-3]):[0-5].*(z|[+-]\d\d:\d\d)$/i.test(text),
    near(['23:59:60Z', '00:59:60+01:00', '12:34:56.78-05:30'], `${DIGITS}:.+-zZ`),
  ],
];

it.each(equals)('%s gives the verdict of an independent parser', (_, rule, oracle, texts) => {
  const seen = new Set();
  fc.assert(
    fc.property(texts, (text) => {
      seen.add(oracle(text));
      expect(v.parse(rule, text).isValid).toBe(oracle(text));
    }),
    settings,
  );
  expect(seen.size).toBe(2);
});

// These oracles are more lenient by design, so they must take at least what we take.
const within = [
  [
    'IsoDateTime',
    v.IsoDateTime(),
    ajv('date-time'),
    near(['2024-02-29T23:59:60Z', '2023-11-30t01:02:03.4+05:30'], `${DIGITS}:.+-TZ`),
  ],
  ['IsoDuration', v.IsoDuration(), ajv('duration'), near(['P1Y2M3DT4H5M6S', 'P2W', 'PT1M'], '01PYMWDTHS.')],
  [
    'Uri',
    v.Uri(),
    (text) => ajv('uri')(text) || /^[^:]+:([?#]|$)/.test(text),
    near(['a://u:p@h:1/p?q#f', 'a://[::1]/%20', 'urn:a:b'], 'a1:/?#[]@%.-^"'),
  ],
  [
    'Url',
    v.Url(),
    parsesAsUrl,
    near(
      ['http://u:p@a.example:80/p?q#f', 'https://[::1]/', 'http://192.0.2.1', 'http://bücher.de'],
      [...'a1:/?#[]@%.-^|\\é', 'xn--', '0x'],
    ),
  ],
  [
    'Email',
    v.Email(),
    (text) => validator.isEmail(text, { require_tld: false }),
    near(['first.last+tag@mail.example.com', 'josé@exämple.de'], 'a1.@-_+"é('),
  ],
];

it.each(within)('%s takes nothing that an independent parser refuses', (_, rule, oracle, texts) => {
  const seen = new Set();
  fc.assert(
    fc.property(texts, (text) => {
      const { isValid } = v.parse(rule, text);
      seen.add(isValid);
      expect(isValid && !oracle(text)).toBe(false);
    }),
    settings,
  );
  expect(seen.size).toBe(2);
});
