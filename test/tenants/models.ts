import { ArrayOf, Email, Integer, Is, MaxLength, Nested, NonEmpty, Optional, ValidationError } from 'verdict-dto';
import { createTenantRules } from 'verdict-dto/tenants';

export class Address {
  @NonEmpty() city!: string;
  @Optional() @Is(String) postalCode?: string;
}

export class SignUp {
  @NonEmpty() @MaxLength(20) name!: string;
  @Optional() @Email() email?: string;
  @Optional() @Integer() age?: number;
  @Optional() @Nested(() => Address) address?: Address;
  @Optional() @ArrayOf(Nested(() => Address)) earlier?: Address[];
}

/** A member of each type, with no rule but that. */
export class Everything {
  @Optional() @Is(String) text?: string;
  @Optional() @Is(String) again?: string;
  @Optional() @Is(Number) amount?: number;
  @Optional() @Is(BigInt) big?: bigint;
  @Optional() @Is(Boolean) flag?: boolean;
  @Optional() @Is(Date) start?: Date;
  @Optional() @Is(Date) end?: Date;
  @Optional() @ArrayOf(Is(Number)) numbers?: number[];
  @Optional() @ArrayOf(Nested(() => Address)) addresses?: Address[];
}

export const documentOf = (...rules) => ({ version: 1, rules });

/** A row that gives the name of a SignUp a least length. */
export const minName = (min, rest = {}) => ({
  model: 'SignUp',
  member: 'name',
  rule: 'minLength',
  params: { min },
  ...rest,
});

export const tenantsWith = (rows, options = {}) =>
  createTenantRules({ models: { SignUp, Everything }, source: () => documentOf(...rows), ...options });

/** Each message as `property code`. */
export const brief = (result) => result.messages.map(({ property, code }) => `${property} ${code}`.trim());

/** The Result with which a first load of these rows is refused. */
export const refusalOf = (rows, options = {}) =>
  tenantsWith(rows, options).then(
    () => Promise.reject(new Error('The rows were accepted.')),
    (error) => (error instanceof ValidationError ? error.result : Promise.reject(error)),
  );
