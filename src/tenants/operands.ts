import type { Value } from '../model/model.js';
import { modelOf } from '../model/resolve-class.js';
import type { AnyRule } from '../model/rule-types.js';
import { scopeOf } from '../model/scope.js';
import { classesFor, itemsFor } from '../model/structure.js';
import { finalValue } from '../model/walk.js';
import { Convert } from '../rules/cleaning/convert.js';
import { AllOf } from '../rules/combining/all-of.js';
import { AnyOf } from '../rules/combining/any-of.js';
import { Must } from '../rules/custom/must.js';
import { Is } from '../rules/type/is.js';
import { OneOf } from '../rules/values/one-of.js';

/** The rules for params that a member is compared with. JSON has no dates or bigints: the member's type decides. */
export interface Operands {
  /** What the member may equal. */
  readonly value: AnyRule;
  /** What it may lie above or below. */
  readonly bound: AnyRule;
  /** What it may contain. */
  readonly part: AnyRule;
  /** A member of its items. */
  readonly itemKey: AnyRule;
}

const LITERAL = AnyOf(Is(String), Is(Number), Is(Boolean));
const isExact = Must(Number.isSafeInteger, { message: '{label} must be a whole number; write a large one as text.' });

const BY_TYPE = new Map<string | undefined, AnyRule>([
  ['string', Is(String)],
  ['number', Is(Number)],
  ['boolean', Is(Boolean)],
  ['date', Is(Date)],
  ['bigint', Convert(AnyOf(Is(BigInt), AllOf(Is(Number), isExact)), (value) => BigInt(value))],
]);

/** The members of the classes that a value, or anything inside it, may be an instance of. */
const keysOf = (value: Value): string[] => [
  ...classesFor([value])
    .flatMap((target) => modelOf(target, scopeOf('parse')).members)
    .map(({ key }) => key),
  ...itemsFor([value]).flatMap(keysOf),
];

const ANY: Operands = { value: LITERAL, bound: AnyOf(Is(Number), Is(String)), part: LITERAL, itemKey: Is(String) };
const known = new WeakMap<Value, Operands>();

/** The operands of a member; without one, all that JSON can say. */
export function operandsFor(member?: Value): Operands {
  if (!member) return ANY;
  let operands = known.get(member);
  if (!operands) {
    const output = finalValue(member);
    const items = itemsFor([output]).map(finalValue);
    const own = BY_TYPE.get(output.type.name);
    const keys = [...new Set(items.flatMap(keysOf))];
    operands = {
      value: own ?? ANY.value,
      bound: (output.type.scale ? undefined : own) ?? ANY.bound,
      part: own ?? BY_TYPE.get(items.length === 1 ? items[0]!.type.name : undefined) ?? ANY.part,
      // A name that no item has would find no duplicates, ever.
      itemKey: keys.length
        ? OneOf(keys)
        : AllOf(
            Is(String),
            Must(() => false, { message: '{label} needs items that are instances of a class.' }),
          ),
    };
    known.set(member, operands);
  }
  return operands;
}
