// These classes import nothing but `lite`, so the server and a browser page can share them.
import {
  ArrayOf,
  Describe,
  Email,
  Integer,
  Label,
  MaxItems,
  MaxLength,
  Must,
  Nested,
  NonEmpty,
  OneOf,
  Optional,
  Positive,
  Range,
  Trim,
  UpperCase,
} from 'verdict-dto/lite';

export class Line {
  @Describe('One of TEA, COFFEE and COCOA.', { example: 'TEA' })
  @Label('Article')
  @Trim()
  @UpperCase()
  @NonEmpty()
  @MaxLength(20)
  sku!: string;

  @Integer()
  @Positive()
  @Range(1, 100, {
    severity: 'warning',
    code: 'unusualQuantity',
    message: 'Orders usually hold {min} to {max} of an article.',
  })
  quantity!: number;
}

export class PlaceOrder {
  /** The customer's own name for the order. References are unique, so an order sent twice is placed once. */
  @Trim() @NonEmpty() @MaxLength(40) reference!: string;
  @Trim() @Email() email!: string;
  @NonEmpty() @MaxItems(50) @ArrayOf(Nested(() => Line)) lines!: Line[];
  @Optional() @MaxLength(200) note?: string;

  @Optional()
  @OneOf(['standard', 'express'])
  @Must((delivery) => delivery !== 'express', {
    severity: 'info',
    code: 'expressCutOff',
    message: 'Express orders placed after 15:00 leave the next morning.',
  })
  delivery?: 'standard' | 'express';
}

export class ChangeOrder extends PlaceOrder {
  /** The version that the change is based on. */
  @Integer() @Positive() version!: number;
}

export class Order extends ChangeOrder {
  @Integer() @Positive() id!: number;
}

export class OrderId {
  @Integer() @Positive() id!: number;
}
