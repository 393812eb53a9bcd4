import { expect as jestExpect } from 'expect';
import { Email, parse, Result } from 'verdict-dto';
import { EmailAddress, PositiveNumber } from 'verdict-dto/domain';
import { matchers, type ResultMatchers } from 'verdict-dto/testing';
import { expect } from 'vitest';

declare module 'expect' {
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type -- it merges
  interface Matchers<R, T> extends ResultMatchers<R, T> {}
}

expect.extend(matchers);
jestExpect.extend(matchers);

const email = parse(Email(), '');
const order = Result.ok({ to: EmailAddress.create(''), lines: [{ price: PositiveNumber.create(1) }], at: new Date() });

expect(email).toBeValid('a@example.com');
expect(order).toBeValid({ to: 'a', lines: [{ price: 2 }], at: expect.any(Date) });
expect(email).not.toHaveMessages([{ code: 'email', message: /address/, path: [] }]);
await expect(Promise.resolve(email)).resolves.toBeValid('a');
jestExpect(order).toBeValid({ to: jestExpect.any(String) });

// @ts-expect-error the value is text
expect(email).toBeValid(5);
// @ts-expect-error the value is text
jestExpect(email).toBeValid(5);
// @ts-expect-error a price is a number
expect(order).toBeValid({ lines: [{ price: '2' }] });
// @ts-expect-error a message has no such field
expect(email).toHaveMessage({ field: 'email' });
// @ts-expect-error there is no such kind
expect(email).toHaveMessage({ kind: 'missing' });
// @ts-expect-error it takes a list
expect(email).toHaveMessages({ code: 'email' });
