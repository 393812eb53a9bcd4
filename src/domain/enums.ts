import { parse } from '../engine/parse.js';
import { reporter } from '../engine/report.js';
import { stringType } from '../engine/types/primitives.js';
import { oneOf } from '../locales/english.js';
import type { Locale } from '../locales/locale.js';
import type { Rule, TypeOptions } from '../model/rule-types.js';
import { createRule, ruleFactory } from '../model/rule.js';
import type { Spec } from '../model/spec.js';
import { demand } from '../result/errors.js';
import type { Result } from '../result/result.js';
import { Enum, enumEntries, type EnumLike } from '../rules/type/enum.js';

type Member<E> = E[keyof E & string];
type FlagsLike<E> = EnumLike & { readonly [Name in keyof E & string]: number };

interface NameOptions {
  /** Takes a name in any case. An exact spelling always wins. */
  readonly ignoreCase?: boolean | undefined;
}

/**
 * The values of an enum in the order of their declaration, each once.
 *
 * @example
 * enum Size { Small, Large }
 * enumValues(Size); // [0, 1]
 */
export function enumValues<E extends EnumLike>(enumeration: E): Member<E>[] {
  return [...new Set(enumEntries(enumeration).map(([, value]) => value as Member<E>))];
}

/**
 * The name of an enum's value, the first where it has several; undefined for a value that has none.
 *
 * @example
 * enumName(Size, Size.Large); // 'Large'
 */
export function enumName<E extends EnumLike>(
  enumeration: E,
  value: NoInfer<Member<E>>,
): (keyof E & string) | undefined {
  return enumEntries(enumeration).find(([, other]) => other === value)?.[0];
}

function nameSpec(enumeration: EnumLike, { ignoreCase, ...options }: NameOptions & TypeOptions): Spec {
  const byName = new Map(enumEntries(enumeration));
  const names = [...byName.keys()];
  const byFolded = new Map<string, string | number | undefined>();
  for (const [name, value] of ignoreCase ? byName : []) {
    const folded = name.toLowerCase();
    // Names that differ only in case are told apart by their exact spelling, and never guessed at.
    byFolded.set(folded, byFolded.has(folded) && byFolded.get(folded) !== value ? undefined : value);
  }
  return {
    options,
    declaresType: true,
    structural: true,
    converts: true,
    type: stringType,
    operation(site) {
      const failure = site.failure({ oneOf }, { values: names });
      const refuse = reporter(failure);
      return {
        failure,
        kind: 'convert',
        schema: ignoreCase ? { description: `In any case: ${names.join(', ')}.` } : { enum: names },
        bind: () => (name, run, depth) =>
          byName.get(name as string) ?? byFolded.get((name as string).toLowerCase()) ?? refuse(run, depth),
      };
    },
  };
}

/**
 * Takes one of the names of an enum, and gives its value.
 *
 * @example
 * class Ticket {
 *   @EnumByName(Priority, { ignoreCase: true }) priority!: Priority; // from "high"
 * }
 */
export const EnumByName: <E extends EnumLike>(
  enumeration: E,
  options?: NameOptions & Omit<TypeOptions, 'groups'>,
) => Rule<Member<E>, unknown, Member<E>, 'convert'> = /* @__PURE__ */ ruleFactory(
  'EnumByName',
  (enumeration, options) => (reader) =>
    reader.read([
      createRule('EnumByName', () =>
        reader.scope.mode === 'validate' ? { converts: true } : nameSpec(enumeration, options ?? {}),
      ),
      Enum(enumeration),
    ]),
);

/**
 * The value that an enum has under a name, or an error that lists the names.
 *
 * @example
 * parseEnum(Size, 'large', { ignoreCase: true }); // valid, Size.Large
 */
export function parseEnum<E extends EnumLike>(
  enumeration: E,
  name: unknown,
  { ignoreCase, locale }: NameOptions & { readonly locale?: Locale | undefined } = {},
): Result<Member<E>> {
  return parse(EnumByName(enumeration, { ignoreCase }), name, { locale }) as Result<Member<E>>;
}

/** As a bigint, because the bit operators cut a number to 32 bits. */
function bitsOf(flags: unknown): bigint {
  demand(Number.isSafeInteger(flags) && (flags as number) >= 0, 'Flags are whole numbers from 0 up.');
  return BigInt(flags as number);
}

/**
 * The union of flags, also of those past 32 bits.
 *
 * @example
 * combineFlags([Access.Read, Access.Write]); // 3
 */
export function combineFlags(flags: Iterable<number>): number {
  return Number([...flags].reduce((bits, flag) => bits | bitsOf(flag), 0n));
}

/**
 * The flags that a combination is made of, from low to high. A name for several flags is left out where they have names
 * of their own. Throws for bits that no flag has, which `Flags` keeps out of input.
 *
 * @example
 * enum Access { None = 0, Read = 1, Write = 2, All = 3 }
 * splitFlags(Access, 3); // [Access.Read, Access.Write]
 */
export function splitFlags<E extends FlagsLike<E>>(enumeration: E, combination: number): Member<E>[] {
  const bits = bitsOf(combination);
  const masks = enumValues(enumeration).map(bitsOf);
  const flags: Member<E>[] = [];
  let found = 0n;
  for (const mask of masks.sort((a, b) => Number(a - b))) {
    if ((bits & mask) !== mask || (found | mask) === found) continue;
    found |= mask;
    flags.push(Number(mask) as Member<E>);
  }
  demand(found === bits, 'The number has bits that are no flag of this enum. Check it with Flags(enum) first.');
  return flags;
}
