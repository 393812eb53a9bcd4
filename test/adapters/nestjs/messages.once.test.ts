import { once } from 'node:events';
import * as cv from 'class-validator';
import { from, lastValueFrom, toArray } from 'rxjs';
import { describe, expect, onTestFinished, test } from 'vitest';
import { WebSocket } from 'ws';
import * as v from 'verdict-dto';
import { call } from '../loopback.js';
import { create, onExpress, peerOf, serveOnce } from './nests.js';

const { Message, Result } = v;

class User {
  @v.WireName('user_name') @v.MinLength(2) name!: string;
  @v.WriteOnly() @v.Is(String) password!: string;
}
class Old {
  @cv.IsInt() count!: number;
}
const sent = { user_name: 'ada', password: 'SECRET' };
const row = { name: 'ada', password: 'SECRET', hash: 'SECRET' };
const wire = { user_name: 'ada' };
const problem = (status, code, pointer) => ({ error: { status, errors: [{ code, pointer }] } });

/** The handlers that a microservice and a gateway share. `On` and `Data` are the transport's decorators. */
function handlersOf({ common, verdict }, On, Data) {
  class Handlers {
    events = [];
    @On('none') none() {
      return 'ran';
    }
    @On('any') any(@Data() data: unknown) {
      return { data };
    }
    @On('list') list(@Data() data: number[]) {
      return { data };
    }
    @On('user') user(@Data() user: User) {
      return { user, is: user instanceof User };
    }
    @On('named') named(@Data('user') user: User, @Data('page') @verdict.CheckedAs(v.Max(9)) page: number) {
      return [user.name, page];
    }
    @On('old') old(@Data() old: Old) {
      return old;
    }
    @On('result') result(@Data() user: User) {
      return user.name === 'ada' ? Result.ok(user, Message.info('Hi.')) : Result.fail(Message.notFound('None.'));
    }
    @On('thrown') thrown() {
      Result.fail(Message.conflict('Taken.')).unwrap();
    }
    @On('guarded') @common.UseGuards({ canActivate: () => Result.fail(Message.forbidden('No.')).unwrap() }) guarded() {}
    @On('row') @verdict.Returns(User) row() {
      return row;
    }
    @On('typed')
    @common.UseInterceptors(common.ClassSerializerInterceptor)
    @common.SerializeOptions({ type: User })
    typed() {
      return { name: 'ada', password: 'SECRET' };
    }
  }
  return Handlers;
}

const tcp = (microservices) => ({ transport: microservices.Transport.TCP, options: { host: '127.0.0.1', port: 0 } });

/** `ask` gives `{ value }` or `{ error }`. */
function clientOf({ ClientTCP }, service) {
  const client = new ClientTCP({ host: '127.0.0.1', port: service.unwrap().address().port });
  onTestFinished(() => client.close());
  const ask = (pattern, data) =>
    lastValueFrom(client.send(pattern, data)).then(
      (value) => ({ value }),
      (error) => ({ error }),
    );
  return { client, ask };
}

async function controllerOf(nest) {
  const microservices = await peerOf(nest, '@nestjs/microservices');
  const { Ctx, EventPattern, MessagePattern, Payload } = microservices;
  @nest.common.Controller()
  class Service extends handlersOf(nest, MessagePattern, Payload) {
    @EventPattern('joined') joined(@Payload() user: User) {
      this.events.push(user.name);
    }
    @MessagePattern('bare') bare(user: User) {
      return user instanceof User;
    }
    @MessagePattern('stream') stream(@Payload() user: User, @Ctx() context: typeof microservices.TcpContext) {
      return from([user, context.getPattern()]);
    }
    @nest.common.Post() post(@nest.common.Body() user: User) {
      return user;
    }
  }
  return { microservices, Service };
}

async function microservice(nest, options) {
  const { microservices, Service } = await controllerOf(nest);
  @nest.common.Module({ imports: [nest.verdict.VerdictModule.forRoot(options)], controllers: [Service] })
  class App {}
  const logged = [];
  const logger = { log() {}, warn: (line) => logged.push(line), error: (line) => logged.push(line) };
  const service = await nest.core.NestFactory.createMicroservice(App, {
    ...tcp(microservices),
    logger,
    abortOnError: false,
  });
  onTestFinished(() => service.close());
  await service.listen();
  return { ...clientOf(microservices, service), logged, events: service.get(Service).events };
}

const hybrid = (inheritAppConfig) => async (nest, options) => {
  const { microservices, Service } = await controllerOf(nest);
  let service;
  const server = await serveOnce(nest, {
    imports: [nest.verdict.VerdictModule.forRoot(options)],
    controllers: [Service],
    async setUp(app) {
      service = app.connectMicroservice(tcp(microservices), { inheritAppConfig });
      await app.startAllMicroservices();
    },
  });
  return { ...clientOf(microservices, service), ...server, events: server.app.get(Service).events };
};

async function gateway(nest, options) {
  const { ConnectedSocket, MessageBody, SubscribeMessage, WebSocketGateway } = await peerOf(nest, '@nestjs/websockets');
  const { WsAdapter } = await nest.get('@nestjs/platform-ws');
  @WebSocketGateway()
  class Gateway extends handlersOf(nest, SubscribeMessage, MessageBody) {
    // Nest 11 emits an exception as socket.io would, which on a plain socket stays on the server.
    handleConnection(socket) {
      socket.on('exception', (data) => socket.send(JSON.stringify({ event: 'exception', data })));
    }
    @SubscribeMessage('bare') bare(socket: WebSocket, user: User) {
      return socket.readyState === 1 && user instanceof User;
    }
    @SubscribeMessage('event') event(@ConnectedSocket() _socket: WebSocket, @MessageBody() user: User) {
      return { event: 'joined', data: Result.ok(user) };
    }
  }
  const server = await serveOnce(nest, {
    imports: [nest.verdict.VerdictModule.forRoot(options)],
    providers: [Gateway],
    setUp: (app) => void app.useWebSocketAdapter(new WsAdapter(app.getHttpServer())),
  });
  const socket = new WebSocket(`ws://127.0.0.1:${server.port}`);
  onTestFinished(() => socket.terminate());
  await once(socket, 'open');
  async function ask(event, data) {
    socket.send(JSON.stringify({ event, data }));
    const value = JSON.parse((await once(socket, 'message'))[0]);
    return value.event === 'exception' ? { error: value.data } : { value };
  }
  return { ask };
}

const TRANSPORTS = { microservice, hybrid: hybrid(false), 'hybrid with inheritAppConfig': hybrid(true), gateway };

describe.each(onExpress)('Nest $version', (nest) => {
  const fallback = () => ({ fallback: new nest.common.ValidationPipe() });

  describe.each(Object.entries(TRANSPORTS))('%s', (name, start) => {
    test.each([
      ['alone', () => ({})],
      ['with fallback', fallback],
    ])('%s: checks payloads, lets other handlers run, and sends no secret', async (mode, optionsOf) => {
      const { ask } = await start(nest, optionsOf());
      expect.soft(await ask('none', {})).toEqual({ value: 'ran' });
      expect.soft(await ask('any', { a: 1 })).toEqual({ value: { data: { a: 1 } } });
      expect.soft(await ask('list', [1])).toEqual({ value: { data: [1] } });
      if (mode !== 'alone') expect.soft(await ask('old', { count: 1 })).toEqual({ value: { count: 1 } });
      expect.soft(await ask('user', sent)).toEqual({ value: { user: wire, is: true } });
      expect.soft(await ask('bare', sent)).toEqual({ value: true });
      expect.soft(await ask('named', { user: sent, page: 1 })).toEqual({ value: ['ada', 1] });
      expect.soft(await ask('row', {})).toEqual({ value: wire });
      expect.soft(await ask('typed', {})).toEqual({ value: { name: 'ada' } });

      expect
        .soft(await ask('user', { ...sent, user_name: 'a' }))
        .toMatchObject(problem(400, 'minLength', '#/user_name'));
      expect.soft(await ask('bare', 'text')).toMatchObject(problem(400, 'type', '#'));
      expect.soft(await ask('named', { user: sent, page: 10 })).toMatchObject(problem(400, 'max', '#/page'));
      expect.soft(await ask('thrown', {})).toMatchObject(problem(409, 'conflict', '#'));
      // Only a global filter meets what a guard throws, and Nest runs none on these two.
      const isFiltered = name !== 'gateway' && name !== 'hybrid';
      expect.soft(await ask('guarded', {})).toMatchObject(isFiltered ? problem(403, 'forbidden', '#') : { error: {} });

      const { value } = await ask('result', sent);
      expect(JSON.stringify(value)).not.toContain('SECRET');
      expect(Result.fromJSON(value).messages.map(({ severity }) => severity)).toEqual(['info']);
      expect(Result.fromJSON((await ask('result', { ...sent, user_name: 'bob' })).value).isValid).toBe(false);
    });

    test('unwrapResults sends a valid Result as its value, and an invalid one as an error', async () => {
      const { ask } = await start(nest, { unwrapResults: true });
      expect(await ask('result', sent)).toEqual({ value: wire });
      expect(await ask('result', { ...sent, user_name: 'bob' })).toMatchObject(problem(404, 'notFound', '#'));
      if (name === 'gateway') expect(await ask('event', sent)).toEqual({ value: { event: 'joined', data: wire } });
    });

    test.skipIf(name === 'gateway')('logs a bad event without its values, and goes on', async () => {
      const { client, logged, events } = await start(nest, {});
      client.emit('joined', { ...sent, user_name: 'a' });
      client.emit('joined', sent);
      await expect.poll(() => events).toEqual(['ada']);
      await expect.poll(() => logged).toContain('Service.joined refused an event: minLength at "#/user_name"');
      expect(logged.join()).not.toContain('SECRET');
      expect(await lastValueFrom(client.send('stream', sent).pipe(toArray()))).toEqual([wire, 'stream']);
    });
  });

  test('a hybrid application still serves HTTP', async () => {
    expect((await call(await hybrid(false)(nest, {}), 'POST /', { json: sent })).body).toEqual(wire);
  });

  test("the fallback pipe gets a message's old class where a global pipe would", async () => {
    expect(await (await microservice(nest, fallback())).ask('old', { count: 'x' })).toHaveProperty('error');
    expect(await (await hybrid(false)(nest, fallback())).ask('old', { count: 'x' })).toHaveProperty('value');
  });

  test('without fallback, start-up warns of an old class that nothing can check', async () => {
    const { logged } = await hybrid(false)(nest, {});
    expect(logged).toEqual([expect.stringMatching(/^Service\.old, parameter 1: .*useClassValidator\(\)/)]);
  });

  test("a mistake in a payload's class stops start-up", async () => {
    const { MessagePattern, Payload } = await peerOf(nest, '@nestjs/microservices');
    class Wrong {
      @v.SameAs('nothing') @v.Is(String) again!: string;
    }
    @nest.common.Controller()
    class Service {
      @MessagePattern('wrong') wrong(@Payload() _wrong: Wrong) {}
    }
    const { app } = await create(nest, { imports: [nest.verdict.VerdictModule.forRoot()], controllers: [Service] });
    await expect(app.init()).rejects.toThrow(/Service\.wrong, parameter 1: .*nothing/);
  });
});
