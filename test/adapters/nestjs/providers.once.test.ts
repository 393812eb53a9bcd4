import { setTimeout } from 'node:timers/promises';
import { describe, expect, onTestFinished, test } from 'vitest';
import { Is, MustAsync } from 'verdict-dto';
import { brief, call } from '../loopback.js';
import { nests, serve } from './nests.js';

class Claim {
  @Is(String)
  @MustAsync(async (name, { context }) => (await context.owners.of(name)) === context.visitor.ask(), { code: 'owner' })
  name!: string;
}

describe.each(nests)('$name', (nest) => {
  const { Body, Controller, Inject, Injectable, Module, Post, Scope, UploadedFile, UseInterceptors } = nest.common;

  @Injectable()
  class Owners {
    async of(name: string) {
      await setTimeout(name.length % 5);
      return `owner-of-${name}`;
    }
  }

  @Injectable({ scope: Scope.REQUEST })
  class Visitor {
    asked = 0;
    constructor(@Inject(nest.core.REQUEST) private request) {}
    ask() {
      this.asked++;
      return this.request.headers['x-user'];
    }
  }

  @Module({ providers: [Owners, Visitor], exports: [Visitor] })
  class People {}

  @Controller()
  class Shared {
    @Post('shared') claim(@Body() claim: Claim) {
      return claim;
    }
  }

  @Controller()
  class Scoped {
    constructor(private visitor: Visitor) {}
    @Post('scoped') claim(@Body() _claim: Claim) {
      return { asked: this.visitor.asked };
    }
  }

  async function started(controllers = [Shared, Scoped]) {
    const verdict = nest.verdict.VerdictModule.forRoot({
      inject: [Owners, Visitor],
      perRequest: (_request, owners, visitor) => ({ context: { owners, visitor } }),
    });
    const server = await serve(nest, { controllers, imports: [verdict, People] });
    onTestFinished(server.close);
    return server;
  }
  const claim = (name, owned) => ({ json: { name }, headers: { 'x-user': `owner-of-${owned}` } });

  test('requests that overlap each have their own request-scoped provider', async () => {
    const server = await started();
    const names = Array.from({ length: 20 }, (_, index) => 'x'.repeat(index + 1));
    const answers = await Promise.all(
      names.map((name, index) => call(server, 'POST /shared', claim(name, index % 2 ? name : 'other'))),
    );
    expect(answers.map(brief)).toEqual(names.map((_, index) => (index % 2 ? [201] : [400, 'body owner #/name'])));
  });

  test('a rule and a controller share that provider, and the rule runs once', async () => {
    expect((await call(await started(), 'POST /scoped', claim('a', 'a'))).body).toEqual({ asked: 1 });
  });

  // Nest 11 has this interceptor for Express only.
  if (nest.platform !== 'Express') return;

  test('the fields beside an upload are checked after FileInterceptor has read them', async () => {
    @Controller()
    class Uploads {
      @Post() @UseInterceptors(nest.express.FileInterceptor('file')) add(@Body() body: Claim, @UploadedFile() file) {
        return [body.name, file.size];
      }
    }
    const { port } = await started([Uploads]);
    const body = new FormData();
    body.set('name', 'a');
    body.set('file', new Blob(['1234']), 'a.txt');
    const send = (user) => fetch(`http://127.0.0.1:${port}/`, { method: 'POST', body, headers: { 'x-user': user } });
    expect(await (await send('owner-of-a')).json()).toEqual(['a', 4]);
    expect((await send('other')).status).toBe(400);
  });
});
