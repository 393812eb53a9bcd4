import { Decimal, type Infer, MaxDecimals, Min, MultipleOf, Positive, Range, Upload } from 'verdict-dto';

export class Fits {
  @Decimal() @Range('0.01', '99.99') @MaxDecimals(2) @MultipleOf('0.05') plain!: string;
  @Decimal() @Positive() @Min(1) numeral!: `${number}`;
  @Upload({ maxBytes: 1 }) file!: File;
}

export class Misfits {
  // @ts-expect-error a decimal stays text
  @Decimal() amount!: number;
  // @ts-expect-error a file is no text
  @Upload() file!: string;
}

export const text: string = '1' as Infer<ReturnType<typeof Decimal>>;
