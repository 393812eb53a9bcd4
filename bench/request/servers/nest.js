// On Express, which is Nest's default. The decorators are applied as TypeScript would emit them.
import 'reflect-metadata';
import { Body, Controller, Get, HttpCode, Module, Post, ValidationPipe } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { rows } from '../orders.js';

async function listen(Order, imports, pipes) {
  class Orders {
    place(order) {
      return order;
    }
    list() {
      return rows;
    }
  }
  const { prototype } = Orders;
  const decorate = (key, decorators) =>
    Reflect.decorate(decorators, prototype, key, Object.getOwnPropertyDescriptor(prototype, key));
  Reflect.defineMetadata('design:paramtypes', [Order], prototype, 'place');
  Body()(prototype, 'place', 0);
  decorate('place', [Post(), HttpCode(200)]);
  decorate('list', [Get()]);
  Controller('orders')(Orders);

  class App {}
  Module({ imports, controllers: [Orders] })(App);
  const app = await NestFactory.create(App, { logger: ['error'] });
  return app.useGlobalPipes(...pipes).listen(0, '127.0.0.1');
}

export async function ours() {
  const { VerdictModule } = await import('verdict-dto/nestjs');
  const { Order } = await import('./ours.js');
  return listen(Order, [VerdictModule.forRoot()], []);
}

export async function theirs() {
  const { Order } = await import('../../speed/contenders/class-validator-dto.js');
  return listen(Order, [], [new ValidationPipe({ transform: true, whitelist: true })]);
}
