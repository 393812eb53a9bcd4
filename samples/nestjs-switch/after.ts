import { NestFactory } from '@nestjs/core';
import { useClassValidator } from 'verdict-dto/class-validator';
import { VerdictModule } from 'verdict-dto/nestjs';
import { AppModule } from './app.js';

useClassValidator();
const imports = [VerdictModule.forRoot({ unknownKeys: 'reject', failureBody: 'ValidationPipe' })];
const app = await NestFactory.create({ module: AppModule, imports }, { logger: ['error', 'warn'] });

await app.listen(process.env.PORT ?? 3000, '127.0.0.1');
console.log(`Listening on ${await app.getUrl()}`);
