// Values that may pass the rules on a scalar, likeliest first. The rules themselves have the last word.
import type { Keywords } from '../../model/model.js';
import { MAX_TEXT, textFor } from './pattern-text.js';

/** What the operations on a value give away: their keywords, and the params of their messages. */
export type Hints = readonly Keywords[];

const DAY = 86_400_000;

/** Hosts and addresses are those that RFC 2606, 3849 and 5737 keep for documentation. */
const BY_FORMAT: Readonly<Record<string, string>> = {
  email: 'user@example.com',
  'idn-email': 'user@example.com',
  uri: 'https://example.com/',
  hostname: 'example.com',
  ipv4: '192.0.2.1',
  ipv6: '2001:db8::1',
  uuid: '3fa85f64-5717-4562-b3fc-2c963f66afa6',
  time: '10:30:00Z',
  duration: 'P1D',
};

/** For formats that have no keyword: a password, numbers, local times, an account, a card, countries and postal codes. */
const WELL_KNOWN = [
  ...[
    'https://example.com/',
    'Example-Passw0rd!',
    'Passw0rd!',
    'Passw0rd',
    '+31201234567',
    '10:30',
    '2024-05-06T10:30',
  ],
  ...['GB82WEST12345698765432', '4111111111111111', 'US', 'NL', 'DE', 'GB', '10115', '1012 AB', 'SW1A 1AA', 'K1A 0B1'],
  ...['1010', '110001', '100-0001', '00-950', '1000-001', '111 22', '01310-100', 'D02 X285', '101'],
];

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

function texts(hints: Hints): string[] {
  const min = Math.min(Math.max(0, ...numbersIn(hints, 'minLength')), MAX_TEXT);
  const max = Math.min(MAX_TEXT, ...numbersIn(hints, 'maxLength'));
  const fitted = (text: string) => text.padEnd(min, 'x').slice(0, max);
  const times = instants(hints);
  const days = times.map((time) => time.slice(0, 10));
  const formats = hinted(hints, 'format').flatMap((name) =>
    name === 'date-time' ? times : name === 'date' ? days : (BY_FORMAT[name as string] ?? []),
  );

  const patterns = hinted(hints, 'pattern').map((pattern) =>
    pattern instanceof RegExp ? pattern : { source: String(pattern), flags: 'u' },
  );
  // What must start the text goes first, and what must end it last.
  const place = ({ source }: { source: string }) => Number(source.endsWith('$')) - Number(source.startsWith('^'));
  const counts = [...new Set([3, 1, 0, 2, min, min - 1, min - 2, min >> 1])];
  const matching = counts.flatMap((repeats) =>
    [0, 1, 2].flatMap((shift) => {
      const [first = '', ...rest] = patterns
        .sort((a, b) => place(a) - place(b))
        .map((each) => textFor(each, repeats, shift));
      const end = rest.join('');
      return [first, ...rest, first + end, fitted(first + end), first.padEnd(min - end.length, 'x') + end];
    }),
  );

  const versions = numbersIn(hints, 'version').map((version) => BY_FORMAT.uuid!.replace('-4', `-${version}`));
  const addresses = hinted(hints, 'protocols').map((scheme) => `${String(scheme)}://example.com/`);
  const words = ['text', 'other', 'third', 'TEXT'].map(fitted);
  const amounts = numbers(hints).map(String);
  const known = [...formats, ...versions, ...addresses, ...words, WELL_KNOWN[0]!, ...matching.filter(Boolean)];
  return [...known, ...WELL_KNOWN.flatMap((text) => [text, fitted(text)]), ...amounts, ...times, ...days, ''];
}

/** Candidates as JSON has them, for a type by its name; none for a type that is no scalar. */
export function scalarCandidates(type: string, hints: Hints): unknown[] {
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
