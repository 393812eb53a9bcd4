import {
  AnyOf,
  ArrayOf,
  Check,
  Convert,
  Email,
  Is,
  Message,
  MinLength,
  MustAsync,
  Nested,
  NonEmpty,
  Optional,
  Positive,
  Range,
  SameAs,
  Uuid,
  parse,
  parseAsync,
  validate,
} from 'verdict-dto';
import { expect, test } from 'vitest';

class Line {
  @NonEmpty() sku!: string;
  @Positive() @Range(1, 100, { severity: 'warning' }) quantity!: number;
}
class PlaceOrder {
  @Email() email!: string;
  @NonEmpty() @ArrayOf(Nested(() => Line)) lines!: Line[];
  @Optional() @MinLength(3) coupon?: string;
  @Is(Boolean) gift: boolean = false;
}

const texts = (result) => result.messages.map(({ property, message }) => `${property}: ${message}`);

test('a good order becomes instances, and its warning travels with it', () => {
  const result = parse(PlaceOrder, { email: 'a@example.com', lines: [{ sku: 'A', quantity: 500, extra: 1 }] });
  expect(result.value.lines[0]).toBeInstanceOf(Line);
  expect(Object.keys(result.value)).toEqual(['email', 'lines', 'gift']);
  expect(texts(result)).toEqual(['lines[0].quantity: Quantity must be between 1 and 100.']);
  expect(validate(result.value).messages).toEqual(result.messages);
});

test('a bad order gets every error at its path', () => {
  expect(texts(parse(PlaceOrder, { lines: [{ sku: ' ', quantity: '1' }, []], coupon: 'a' }))).toEqual([
    'email: Email is required.',
    'lines[0].sku: Sku must not be empty.',
    'lines[0].quantity: Quantity must be a number.',
    'lines[1]: Each item of Lines must be an object.',
    'coupon: Coupon must have at least 3 characters.',
  ]);
});

test('cross-member, async, combined and converting rules report in declaration order', async () => {
  @Check(() => Message.info('Seen.'))
  class SignUp {
    @SameAs('password') again!: string;
    @Email() @MustAsync(async () => false, { kind: 'conflict' }) email!: string;
    @AnyOf(Email(), Uuid()) sponsor!: string;
    @Convert(Is(String), (text) => text.length) @Range(5, 9) size!: number;
    @MinLength(3) password!: string;
  }
  const result = await parseAsync(SignUp, {
    again: 'x',
    email: 'a@example.com',
    sponsor: '?',
    size: 'ab',
    password: 'y',
  });
  expect(texts(result)).toEqual([
    'again: Again must be the same as Password.',
    'email: Email is not valid.',
    'sponsor: Sponsor must be an e-mail address or a UUID.',
    'size: Size must be between 5 and 9.',
    'password: Password must have at least 3 characters.',
    ': Seen.',
  ]);
});
