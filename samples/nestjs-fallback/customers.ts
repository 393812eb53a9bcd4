// The application as it was. before.ts and after.ts both import it unchanged.
import {
  type ArgumentsHost,
  Body,
  Catch,
  ClassSerializerInterceptor,
  Controller,
  DefaultValuePipe,
  type ExceptionFilter,
  Get,
  Header,
  HttpCode,
  HttpException,
  type MiddlewareConsumer,
  Module,
  type NestModule,
  NotFoundException,
  Param,
  ParseArrayPipe,
  ParseIntPipe,
  Patch,
  Post,
  Query,
  SerializeOptions,
  UseInterceptors,
} from '@nestjs/common';
import { APP_FILTER } from '@nestjs/core';
import type { NextFunction, Request, Response } from 'express';
import {
  CreateCustomerDto,
  Customer,
  Customers,
  ImportDto,
  IsFree,
  ListCustomersDto,
  type Preferences,
  UpdateCustomerDto,
} from './dto.js';

@Controller('customers')
class CustomersController {
  constructor(private readonly customers: Customers) {}

  @Post()
  @UseInterceptors(ClassSerializerInterceptor)
  @SerializeOptions({ version: 1 })
  create(@Body() dto: CreateCustomerDto) {
    const customer = Object.assign(new Customer(), dto, { id: this.customers.all.length + 1 });
    this.customers.all.push(customer);
    return customer;
  }

  @Get()
  @UseInterceptors(ClassSerializerInterceptor)
  list(@Query() { limit, order }: ListCustomersDto) {
    return (order === 'asc' ? this.customers.all : this.customers.all.toReversed()).slice(0, limit);
  }

  @Get('export')
  @Header('Content-Type', 'text/csv')
  export(@Query('ids', new DefaultValuePipe('1'), new ParseArrayPipe({ items: Number })) ids: number[]) {
    return ids.map((id) => `${id},${this.find(id).email}`).join('\n');
  }

  // No serializer here, so the decorators of Customer do nothing.
  @Get(':id/summary')
  summary(@Param('id') id: number) {
    const { email, company } = this.find(id);
    return Object.assign(new Customer(), { email, company });
  }

  @Patch(':id')
  @HttpCode(204)
  update(@Param('id', ParseIntPipe) id: number, @Body() { company }: UpdateCustomerDto) {
    if (company) this.find(id).company = company;
  }

  @Post(':id/preferences')
  prefer(@Param('id', ParseIntPipe) id: number, @Body() preferences: Preferences) {
    return (this.find(id).preferences = preferences);
  }

  @Post(':id/notes')
  note(@Body() note: { text: string }) {
    return note;
  }

  @Post('import')
  import(@Body() rows: ImportDto) {
    return rows;
  }

  private find(id: number): Customer {
    const customer = this.customers.all[id - 1];
    if (!customer) throw new NotFoundException();
    return customer;
  }
}

@Catch()
class AllExceptionsFilter implements ExceptionFilter {
  catch(error: unknown, host: ArgumentsHost) {
    const response = host.switchToHttp().getResponse<Response>();
    if (error instanceof HttpException) response.status(error.getStatus()).json({ failed: error.getResponse() });
    else response.status(500).json({ failed: 'unexpected' });
  }
}

/** Old clients send `size` for `limit`. */
function renameSize(request: Request, _response: Response, next: NextFunction) {
  const { size, ...query } = request.query;
  if (size) Object.defineProperty(request, 'query', { value: { ...query, limit: size } });
  next();
}

@Module({
  controllers: [CustomersController],
  providers: [Customers, IsFree, { provide: APP_FILTER, useClass: AllExceptionsFilter }],
})
export class CustomersModule implements NestModule {
  configure(consumer: MiddlewareConsumer) {
    consumer.apply(renameSize).forRoutes(CustomersController);
  }
}
