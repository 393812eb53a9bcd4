// Values that may pass the rules on a scalar, likeliest first. Each is then tried on the rules.
import type { Keywords } from '../../model/model.js';
import { MAX_TEXT, textFor } from './pattern-text.js';

/** Clues from a value's operations: their keywords, and the params of their messages. */
export type Hints = readonly Keywords[];

const DAY = 86_400_000;

/** Hosts and addresses are those that RFC 2606, 3849 and 5737 keep for documentation. */
const UUID = '3fa85f64-5717-4562-b3fc-2c963f66afa6';
const EMAILS = ['user@example.com', 'b@example.com', 'c@example.com', 'a@b.example'];
const BY_FORMAT = new Map([
  ['email', EMAILS],
  ['idn-email', EMAILS],
  ['uri', ['https://example.com/', 'https://example.org/', 'https://example.net/']],
  ['hostname', ['example.com', 'example.org', 'example.net']],
  ['ipv4', ['192.0.2.1', '192.0.2.2', '192.0.2.3']],
  ['ipv6', ['2001:db8::1', '2001:db8::2', '2001:db8::3']],
  ['uuid', [UUID, UUID.replace(/6$/, '7'), UUID.replace(/6$/, '8')]],
  ['time', ['10:30:00Z', '11:30:00Z', '12:30:00Z']],
  ['duration', ['P1D', 'P2D', 'P3D']],
]);

/** For formats that have no keyword: passwords, local times, phone and bank numbers, codes, and postal codes. */
const WELL_KNOWN = (
  'Example-Passw0rd!|Passw0rd!|Passw0rd|10:30|+31201234567|GB82WEST12345698765432|4111111111111111|{}|US|NL|DE|GB|USA|EUR|' +
  '10115|1012 AB|SW1A 1AA|K1A 0B1|1010|110001|100-0001|00-950|1000-001|111 22|01310-100|D02 X285|101|#336699|1.0.0|' +
  '507f1f77bcf86cd799439011'
).split('|');

const hinted = (hints: Hints, ...names: string[]): unknown[] =>
  hints.flatMap((hint) => names.flatMap((name) => hint[name] ?? []));

/** The numbers that the hints have under these names. */
export const numbersIn = (hints: Hints, ...names: string[]): number[] =>
  hinted(hints, ...names).filter((value): value is number => Number.isFinite(value));

const boundsIn = (hints: Hints) =>
  hinted(hints, 'minimum', 'exclusiveMinimum', 'min', 'maximum', 'exclusiveMaximum', 'max');

/** Each bound, a step to either side of it, and the points halfway to the others. */
const around = (bounds: readonly number[], step: number): number[] => [
  ...bounds.flatMap((bound) => [bound, bound + step, bound - step]),
  ...bounds.flatMap((one) => bounds.map((other) => (one + other) / 2)),
];

function numbers(hints: Hints): number[] {
  const near = around(boundsIn(hints).map(Number).filter(Number.isFinite), 1);
  const plain = [1, 2, 3, 0, -1, ...near.map(Math.round), ...near, 0.5, 10, 100];
  const multiples = numbersIn(hints, 'multipleOf', 'step', 'divisor').flatMap((step) =>
    // Rounded, as 3 × 0.1 is not 0.3 in binary.
    plain.map((value) => Number((Math.ceil(value / step) * step).toPrecision(15))),
  );
  return [...plain, ...multiples];
}

/** Fixed dates go first, so that a document reads the same from day to day. */
function instants(hints: Hints): string[] {
  const bounds = boundsIn(hints).map((bound) => (typeof bound === 'number' ? NaN : +new Date(bound as string | Date)));
  const fixed = ['2024-05-06', '2024-05-13', '2099-05-06', '2099-05-13', '1990-05-06'].map((day) => `${day}T10:30:00Z`);
  const near = around(bounds.filter(Number.isFinite), DAY).flatMap((time) => new Date(time).toJSON() ?? []);
  return [...fixed, ...near];
}

/** Text for all the patterns at once: what must start it goes first, and what must end it last. */
function* matching(hints: Hints, min: number): Generator<string> {
  const place = ({ source }: { source: string }) => Number(source.endsWith('$')) - Number(source.startsWith('^'));
  const patterns = hinted(hints, 'pattern')
    .map((pattern) => (pattern instanceof RegExp ? pattern : { source: String(pattern), flags: 'u' }))
    .sort((a, b) => place(a) - place(b));
  for (const repeats of patterns.length ? new Set([3, 1, 0, 2, min, min - 1, min - 2, min >> 1]) : []) {
    for (const shift of [0, 1, 2]) {
      const [first = '', ...rest] = patterns.map((pattern) => textFor(pattern, repeats, shift));
      const end = rest.join('');
      yield* [first, ...rest, first + end, first.padEnd(min - end.length, 'x') + end].filter(Boolean);
    }
  }
}

/** Most members take one of the first few, so the rest is made on demand. */
function* texts(hints: Hints): Generator<string> {
  const min = Math.min(Math.max(0, ...numbersIn(hints, 'minLength')), MAX_TEXT);
  const max = Math.min(MAX_TEXT, ...numbersIn(hints, 'maxLength'));
  const fitted = (text: string) => text.padEnd(min, 'x').slice(0, max);
  const cutTo = (length: number) => instants(hints).map((time) => time.slice(0, length));

  for (const name of hinted(hints, 'format') as string[]) {
    yield* name === 'date-time' ? instants(hints) : name === 'date' ? cutTo(10) : (BY_FORMAT.get(name) ?? []);
  }
  yield* numbersIn(hints, 'version').map((version) => UUID.replace('-4', `-${version}`));
  yield* hinted(hints, 'protocols').map((scheme) => `${String(scheme)}://example.com/`);
  yield* ['text', 'other', 'third', 'TEXT'].map(fitted);
  yield* BY_FORMAT.get('uri')!;
  // Decimals and local times have only a pattern, and text that is made from a pattern reads badly.
  if (hinted(hints, 'pattern').length) yield* ['10.50', '10:30', ...cutTo(16)];
  for (const text of matching(hints, min)) yield* [text, fitted(text), `user${text}`];
  yield* numbers(hints).map(String);
  yield* WELL_KNOWN.flatMap((text) => [text, fitted(text)]);
  yield* [...instants(hints), ...cutTo(10), ...cutTo(16), ...[...BY_FORMAT.values()].flat(), ''];
}

/** Candidates as JSON has them, for a type by its name; none for a type that is no scalar. */
export function scalarCandidates(type: string, hints: Hints): Iterable<unknown> {
  const listed = hinted(hints, 'enum');
  if (listed.length) return listed;
  switch (type) {
    case 'string':
      return texts(hints);
    case 'number':
      return numbers(hints);
    case 'bigint':
      return [...numbers(hints).filter(Number.isSafeInteger), ...boundsIn(hints)].map(String);
    case 'date':
      return instants(hints);
    case 'boolean':
      return [true, false];
    default:
      return [];
  }
}
