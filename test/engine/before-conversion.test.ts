import { expect, test } from 'vitest';
import { AllOf, ArrayOf, Convert, Is, MaxLength, Must, parse, Trim, Unique } from 'verdict-dto';

const lengthOf = (input) => Convert(input, (value) => value.length);
const codesOf = (result) => result.errors.map(({ code }) => code);

test('the rules before a conversion see its input', () => {
  expect(parse(AllOf(Trim(), lengthOf(Is(String))), ' ab ').unwrap()).toBe(2);
  expect(codesOf(parse(AllOf(MaxLength(1), lengthOf(Is(String))), 'ab'))).toEqual(['maxLength']);
  expect(
    parse(
      AllOf(
        Must((text) => text === 'ab'),
        lengthOf(Is(String)),
      ),
      'ab',
    ).unwrap(),
  ).toBe(2);
  expect(codesOf(parse(AllOf(Unique(), lengthOf(ArrayOf(Is(Number)))), [1, 1]))).toEqual(['unique']);
});
