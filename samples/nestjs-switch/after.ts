import { Module } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { useClassValidator } from 'verdict-dto/class-validator';
import { VerdictModule } from 'verdict-dto/nestjs';
import { OrdersModule } from './app.js';

useClassValidator();

@Module({ imports: [OrdersModule, VerdictModule.forRoot({ unknownKeys: 'reject', failureBody: 'ValidationPipe' })] })
class AppModule {}

const app = await NestFactory.create(AppModule, { logger: ['error', 'warn'] });

await app.listen(process.env.PORT ?? 3000, '127.0.0.1');
console.log(`Listening on ${await app.getUrl()}`);
