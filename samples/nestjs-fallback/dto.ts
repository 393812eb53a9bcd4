// DTOs as they grow in an application that uses class-validator.
import { Injectable } from '@nestjs/common';
import { PartialType } from '@nestjs/swagger';
import { Exclude, Expose, Transform, Type } from 'class-transformer';
import {
  IsEmail,
  IsIn,
  IsInt,
  IsOptional,
  IsString,
  Max,
  MinLength,
  Validate,
  ValidateIf,
  ValidateNested,
  ValidatorConstraint,
  type ValidatorConstraintInterface,
} from 'class-validator';

export interface Preferences {
  theme?: string;
}

export class Customer {
  id!: number;
  @Transform(({ value }) => String(value).replace(/.*@/, '***@')) email!: string;
  @Exclude() password!: string;
  @Expose({ since: 2 }) company?: string;
  preferences?: Preferences;
}

@Injectable()
export class Customers {
  readonly all: Customer[] = [];
}

@Injectable()
@ValidatorConstraint({ name: 'isFree', async: true })
export class IsFree implements ValidatorConstraintInterface {
  constructor(private readonly customers: Customers) {}

  async validate(email: string) {
    return !this.customers.all.some((customer) => customer.email === email);
  }

  defaultMessage() {
    return 'email is taken';
  }
}

export class CreateCustomerDto {
  kind?: 'person' | 'business';
  @IsEmail() @Validate(IsFree) email!: string;
  @MinLength(8) password!: string;
  @ValidateIf((dto: CreateCustomerDto) => dto.kind === 'business') @IsString() company?: string;
  @IsOptional() @ValidateNested() preferences?: Preferences;
}

export class UpdateCustomerDto extends PartialType(CreateCustomerDto) {}

export class ListCustomersDto {
  @Type(() => Number) @IsInt() @Max(50) limit: number = 10;
  @IsIn(['asc', 'desc']) order: string = 'asc';
}

export class ImportDto {}
