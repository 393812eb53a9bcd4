import { demand } from '../result/errors.js';

type Tag = string | number;

/** The members of a union that can have this tag. A member's own tag may be a union too. */
type Having<Union, Key extends keyof Union, Name> = Union extends unknown
  ? Name extends Union[Key]
    ? Union
    : never
  : never;

type Cases<Union, Key extends keyof Union> = {
  readonly [Name in Union[Key] & Tag]: (value: Having<Union, Key, Name>) => unknown;
};

type Strays<Given, Names extends Tag> = Record<Exclude<keyof Given, Names | `${Names}`>, never>;

/**
 * Calls the case that a value's tag names, with the value narrowed. A case too few or too many does not compile.
 *
 * @example
 * const fee = match(payment, 'kind', { card: (card) => card.amount * 0.02, transfer: () => 0 });
 */
export function match<
  Union extends Readonly<Record<Key, Tag>>,
  Key extends keyof Union,
  Given extends Cases<Union, Key>,
>(
  value: Union,
  key: Key,
  cases: Given & Cases<Union, Key> & NoInfer<Strays<Given, Union[Key] & Tag>>,
): { [Name in keyof Given]: Given[Name] extends (value: never) => infer Answer ? Answer : never }[keyof Given] {
  const tag: unknown = value?.[key];
  const isKnown = (typeof tag === 'string' || typeof tag === 'number') && Object.hasOwn(cases, tag);
  demand(isKnown, `match has no case for this ${String(key)}. Add it to: ${Object.keys(cases).join(', ')}.`);
  return (cases as unknown as Record<Tag, (value: Union) => never>)[tag]!(value);
}
