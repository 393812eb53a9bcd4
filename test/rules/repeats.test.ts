import { ArrayOf, Is, LowerCase, parse, SetOf, Unique } from 'verdict-dto';
import { toProblem } from 'verdict-dto/http';
import { expect, test } from 'vitest';
import { run } from '../support.js';

test.each([
  [Unique(), ['a', 'b', 'a', 'c', 'b', 'a'], { indexes: [2, 4, 5] }],
  [Unique(), [{ a: 1 }, { a: 2 }, { a: 1 }], { indexes: [2] }],
  [Unique('id'), [{}, { id: 1 }, {}, { id: 1 }], { by: 'id', indexes: [3] }],
  [Unique((item) => item.id), [{}, { id: [1] }, {}, { id: [1] }], { indexes: [3] }],
  [SetOf(LowerCase()), ['a', 'b', 'A'], { indexes: [2] }],
])('params.indexes lists the items that repeat an earlier one (%#)', (rule, input, params) => {
  expect(run(rule, input).errors.map((error) => error.params)).toEqual([params]);
});

test('each list has its own', () => {
  const { errors } = parse(ArrayOf(SetOf(Is(Number))), [
    [1, 1],
    [1, 2, 2],
  ]);
  expect(errors.map(({ params }) => params.indexes)).toEqual([[1], [2]]);
});

test('of very many, the first still reach the client', () => {
  const result = parse(
    Unique(),
    Array.from({ length: 200_000 }, (_, index) => index % 100_000),
  );
  expect(toProblem(result).errors[0].params.indexes).toEqual(
    Array.from({ length: 500 }, (_, index) => 100_000 + index),
  );
});
