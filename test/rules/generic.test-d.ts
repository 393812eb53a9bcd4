// Rules stand on members whose type is a type parameter.
import {
  AllOf,
  ArrayOf,
  defineRules,
  Email,
  Integer,
  Is,
  Label,
  MapOf,
  MaxItems,
  Must,
  Nested,
  NonEmpty,
  Nullable,
  OneOf,
  Optional,
  parse,
  RecordOf,
  type Rule,
  SameAs,
  SetOf,
  TupleOf,
} from 'verdict-dto';
import { expectTypeOf } from 'vitest';

function Page<T extends object>(Item: new () => T) {
  @Must((page: Paged) => page.items.includes(page.first), { uses: ['items', 'first'] })
  class Paged {
    @Label('First') @Nested(() => Item) first!: T;
    @Optional() @Nested(() => Item) last?: T;
    @Nullable() @Nested(() => Item) @SameAs('first') previous!: T | null;
    @NonEmpty() @MaxItems(9) @ArrayOf(Nested(() => Item)) items!: T[];
    @SetOf(Nested(() => Item)) set!: Set<T>;
    @MapOf(Nested(() => Item)) map!: Map<string, T>;
    @RecordOf(Nested(() => Item)) record!: Record<string, T>;
    @TupleOf(Integer(), Nested(() => Item)) pair!: [number, T];
    @AllOf(Optional(), Nested(() => Item)) composed?: T;
    @Is(Item) @Must((item: T) => item !== null) instance!: T;
    @Integer() total!: number;
  }
  return Paged;
}

class Seat {
  @Integer() row!: number;
}
expectTypeOf(parse(Page(Seat), {}).unwrap().first).toEqualTypeOf<Seat>();

export function Choice<T extends string>(values: readonly T[], rule: Rule<T>) {
  class Chosen {
    @OneOf(values) value!: T;
    @NonEmpty() @Email() text!: T;
    @rule given!: T;
  }
  return Chosen;
}

export class Envelope<T> {
  @Optional() @Label('Data') data?: T;
}

export function WithoutDecorators<T extends object>(Item: new () => T) {
  class Paged {
    first!: T;
    items?: T[];
  }
  // @ts-expect-error it applies to text
  defineRules(Paged, { first: [Email()] });
  return defineRules(Paged, { first: [Nested(() => Item)], items: [Optional(), ArrayOf(Nested(() => Item))] });
}

export function Box<T>(rule: Rule<T>) {
  class Boxed {
    @rule value!: T;
    @Optional() @rule maybe?: T;
    @ArrayOf(rule) values!: T[];
  }
  return Boxed;
}
