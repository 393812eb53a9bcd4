import { Module, ValidationPipe } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { useContainer } from 'class-validator';
import { VerdictModule } from 'verdict-dto/nestjs';
import { CustomersModule } from './customers.js';
import { ReviewsController } from './reviews.js';

@Module({
  imports: [CustomersModule, VerdictModule.forRoot({ fallback: new ValidationPipe({ transform: true }) })],
  controllers: [ReviewsController],
})
class AppModule {}

const app = await NestFactory.create(AppModule);
useContainer(app.select(AppModule), { fallbackOnErrors: true });

await app.listen(process.env.PORT ?? 3000, '127.0.0.1');
console.log(`Listening on ${await app.getUrl()}`);
