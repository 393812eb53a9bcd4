import { ArrayOf, Integer, Is, Max, Nested, NonEmpty, Nullable, OneOf, Positive, WireName } from 'verdict-dto';

class Price {
  @Positive() value!: number;
  @OneOf(['EUR', 'USD']) currency!: string;
}

class Line {
  @NonEmpty() sku!: string;
  @Max(100, { severity: 'warning' }) quantity!: number;
  @Nested(() => Price) price!: Price;
}

export class Order {
  @Integer() id!: number;
  @NonEmpty() customer!: string;
  @WireName('deliver-on') @Nullable() @Is(Date) deliverOn!: Date | null;
  @WireName('line') @ArrayOf(Nested(() => Line)) lines!: Line[];
}
