import {
  ArrayOf,
  Compare,
  Email,
  Integer,
  Is,
  Length,
  LowerCase,
  MaxItems,
  MaxLength,
  MinLength,
  Nested,
  NonEmpty,
  OneOf,
  Optional,
  Pattern,
  Range,
  SameAs,
  Trim,
  E164,
} from 'verdict-dto';

class Address {
  @NonEmpty() street!: string;
  @NonEmpty() city!: string;
  @Pattern(/^\d{4} ?[A-Z]{2}$/) postalCode!: string;
}

export class Booking {
  @Trim() @Length(2, 80) name!: string;
  @Trim() @LowerCase() @Email() email!: string;
  @MinLength(12) password!: string;
  @SameAs('password') confirmation!: string;
  @Optional() @E164() phone?: string;
  @Optional() @MaxLength(500) note?: string;
  @Integer() @Range(1, 8) guests = 1;
  @Is(Date) arrival!: Date;
  @Is(Date) @Compare('>', 'arrival') departure!: Date;
  @OneOf(['single', 'double']) room!: 'single' | 'double';
  @MaxItems(10) @ArrayOf(NonEmpty()) extras!: string[];
  @Nested(() => Address) address!: Address;
}
