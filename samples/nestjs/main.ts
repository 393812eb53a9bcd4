import { Body, Controller, Delete, Get, HttpCode, Module, Param, Post } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import {
  ApiConflictResponse,
  ApiForbiddenResponse,
  ApiNotFoundResponse,
  DocumentBuilder,
  SwaggerModule,
} from '@nestjs/swagger';
import { negotiateLocale } from 'verdict-dto';
import en from 'verdict-dto/locales/en';
import nl from 'verdict-dto/locales/nl';
import { Returns, VerdictModule } from 'verdict-dto/nestjs';
import { Order, OrderId, PlaceOrder } from '../orders-api/dto.js';
import { Orders } from '../orders-api/orders.js';

@Controller('orders')
@ApiNotFoundResponse({ description: 'No such order or article.' })
class OrdersController {
  constructor(private readonly orders: Orders) {}

  @Post()
  @Returns(Order)
  @ApiForbiddenResponse({ description: 'The account is blocked.' })
  @ApiConflictResponse({ description: 'The reference is taken.' })
  place(@Body() order: PlaceOrder) {
    return this.orders.place(order);
  }

  @Get(':id')
  @Returns(Order)
  find(@Param() { id }: OrderId) {
    return this.orders.find(id);
  }

  @Delete(':id')
  @HttpCode(204)
  cancel(@Param() { id }: OrderId) {
    return this.orders.cancel(id);
  }
}

@Module({
  imports: [
    VerdictModule.forRoot({
      perRequest: (request) => ({ locale: negotiateLocale(request.headers['accept-language'], [en, nl]) }),
    }),
  ],
  controllers: [OrdersController],
  providers: [{ provide: Orders, useFactory: () => Orders.open() }],
})
class AppModule {}

const app = await NestFactory.create(AppModule, { logger: ['error', 'warn'] });
SwaggerModule.setup('docs', app, SwaggerModule.createDocument(app, new DocumentBuilder().setTitle('Orders').build()));
await app.listen(process.env.PORT ?? 3000, '127.0.0.1');

const origin = await app.getUrl();
console.log(`Listening on ${origin}
Swagger UI is at ${origin}/docs

curl -i ${origin}/orders -d 'reference=A-1&email=buyer@example.com&lines[0].sku=TEA&lines[0].quantity=500'
curl -i ${origin}/orders/1
curl -i ${origin}/orders/first -H 'accept-language: nl'
curl -i ${origin}/docs-json`);
