// Compiled and never run: each compiler must refuse these lines, and find no fault in the entry points' types.
import { Email, Nullable, parse } from 'verdict-dto';
export * as domain from 'verdict-dto/domain';
export * as lite from 'verdict-dto/lite';
export * as testing from 'verdict-dto/testing';

export class Wrong {
  // @ts-expect-error A number is no e-mail address.
  @Email() age!: number;
  // @ts-expect-error The member has no room for null.
  @Nullable() name!: string;
}

// @ts-expect-error The value is there only once isValid was checked.
export const unchecked = parse(Email(), '').value;

// @ts-expect-error The rule gives text.
export const inferred: number = parse(Email(), '').unwrap();
