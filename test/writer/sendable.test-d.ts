import { ArrayOf, Integer, Is, Nested, Optional, type Sendable } from 'verdict-dto';

class Tenant {
  @Integer() id!: number;
  @Optional() @Is(String) phone?: string;
  @Is(Date) since!: Date;
  greet() {}
}
export const Tenants = ArrayOf(Nested(() => Tenant));

export const instance: Sendable<typeof Tenant> = new Tenant();
export const rows: Sendable<typeof Tenants> = [{ id: 1, phone: null, since: '2024-05-01' }];
// @ts-expect-error A required member is missing.
export const lacking: Sendable<typeof Tenant> = { since: new Date() };
// @ts-expect-error Text is no number.
export const mistyped: Sendable<typeof Tenant> = { id: '1', since: new Date() };
// @ts-expect-error One object is no list.
export const lone: Sendable<typeof Tenants> = new Tenant();
