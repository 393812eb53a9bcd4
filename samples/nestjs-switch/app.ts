// An application that was written for class-validator. before.ts and after.ts both import it unchanged.
import {
  Body,
  Controller,
  Get,
  Module,
  NotFoundException,
  Param,
  ParseIntPipe,
  Patch,
  Post,
  Query,
} from '@nestjs/common';
import { PartialType } from '@nestjs/mapped-types';
import { Type } from 'class-transformer';
import {
  ArrayNotEmpty,
  IsEmail,
  IsInt,
  IsNotEmpty,
  IsOptional,
  IsString,
  Max,
  Min,
  ValidateNested,
} from 'class-validator';

class LineDto {
  @IsString() @IsNotEmpty() sku!: string;
  @IsInt() @Min(1) quantity!: number;
}

class CreateOrderDto {
  @IsEmail() email!: string;
  @ArrayNotEmpty() @ValidateNested({ each: true }) @Type(() => LineDto) lines!: LineDto[];
  @IsOptional() @IsString() note?: string;
  @IsOptional() @IsString({ each: true }) tags?: string[];
}

class UpdateOrderDto extends PartialType(CreateOrderDto) {}

class ListOrdersDto {
  @Type(() => Number) @IsInt() @Max(50) limit: number = 10;
}

@Controller('orders')
class OrdersController {
  private readonly orders: CreateOrderDto[] = [];

  @Post()
  create(@Body() order: CreateOrderDto) {
    return { id: this.orders.push(order) };
  }

  @Get()
  list(@Query() { limit }: ListOrdersDto) {
    return this.orders.slice(0, limit);
  }

  @Patch(':id')
  update(@Param('id', ParseIntPipe) id: number, @Body() changes: UpdateOrderDto) {
    const order = this.orders[id - 1];
    if (!order) throw new NotFoundException();
    return Object.assign(order, Object.fromEntries(Object.entries(changes).filter(([, value]) => value !== undefined)));
  }
}

@Module({ controllers: [OrdersController] })
export class OrdersModule {}
