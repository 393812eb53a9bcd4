import { Ajv2020 } from 'ajv/dist/2020.js';
import { parse } from 'verdict-dto';
import { Interval, Within } from 'verdict-dto/domain';
import { toJsonSchema } from 'verdict-dto/schema';
import { expect, test } from 'vitest';

const sets = [
  Interval.closed(1, 3),
  Interval.open(1, 3),
  Interval.open(1, 1),
  Interval.closed(-Infinity, 2),
  Interval.closedOpen(0, 1).union(Interval.greaterThan(3)),
].flatMap((set) => [set, set.complement()]);

test.each(sets.map((set) => [String(set), set]))('the JSON Schema of %s takes what parse takes', (_, set) => {
  const values = [-1, 0, 0.5, 1, 2, 3, 4, '2', null];
  const isValid = new Ajv2020().compile(toJsonSchema(Within(set)));
  expect(values.filter((value) => isValid(value))).toEqual(values.filter((value) => parse(Within(set), value).isValid));
});
