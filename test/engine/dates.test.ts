import fc from 'fast-check';
import { Is, parse } from 'verdict-dto';
import { expect, test } from 'vitest';

const digits = (max, length = 2) => fc.nat(max).map((number) => String(number).padStart(length, '0'));
const offsets = fc.tuple(fc.constantFrom('+', '-'), digits(23), digits(59)).map(([sign, h, m]) => `${sign}${h}:${m}`);

test('ISO text gives the instant that Date.parse gives, and a day that no calendar has is refused', () => {
  const year = fc.oneof(digits(9999, 4), fc.constantFrom('0000', '1900', '2000', '2024', '2100'));
  const date = fc.tuple(year, digits(13), fc.oneof(digits(32), fc.constantFrom('28', '29', '30', '31')));
  const seconds = fc
    .tuple(digits(59), fc.constantFrom('', '.5', '.05', '.123', '.999999'))
    .map(([s, f]) => `:${s}${f}`);
  const time = fc
    .tuple(digits(23), digits(59), fc.oneof(fc.constant(''), seconds), fc.oneof(fc.constant('Z'), offsets))
    .map(([h, m, s, offset]) => `T${h}:${m}${s}${offset}`);
  const rule = Is(Date);
  fc.assert(
    fc.property(date, fc.oneof(fc.constant(''), time), (parts, rest) => {
      const day = parts.join('-');
      const exists = new Date(`${day}T00:00Z`).toJSON()?.startsWith(day);
      expect(parse(rule, day + rest).valueOr('refused')).toEqual(exists ? new Date(day + rest) : 'refused');
    }),
    { seed: 1, numRuns: 3000 },
  );
});
