import type { Infer } from '../model/rule-types.js';

/** What a database driver gives in place of text: an ObjectId, a UUID or a Decimal. */
type TextObject = { toHexString(): string } | { toDecimalPlaces(): unknown } | { readonly _bsontype: string };

type Method = (...args: never[]) => unknown;

type Members<T> = {
  readonly [K in keyof T as 0 extends 1 & T[K] ? K : T[K] extends Method ? never : K]:
    Row<T[K]> | (undefined extends T[K] ? null : never);
};

type Row<T> = unknown extends T
  ? unknown
  : T extends string
    ? T | (string extends T ? Date | TextObject : never)
    : T extends Date
      ? Date | string
      : T extends number
        ? T | (number extends T ? TextObject : never)
        : T extends bigint
          ? bigint | string | number
          : T extends ReadonlyMap<infer Key, infer Item>
            ? ReadonlyMap<Key, Row<Item>> | Readonly<Record<string, Row<Item>>>
            : T extends ReadonlySet<infer Item>
              ? ReadonlySet<Row<Item>> | readonly Row<Item>[]
              : T extends readonly unknown[]
                ? { readonly [K in keyof T]: Row<T[K]> }
                : T extends object
                  ? T | Members<T>
                  : T;

/**
 * What can be sent as a class or a rule: an instance, or an entity or a row with the same members.
 *
 * @example
 * const row: Sendable<typeof Tenant> = { name: 'Ada', since: '2024-05-01T00:00:00.000Z' };
 */
export type Sendable<T> = Row<Infer<T>>;
