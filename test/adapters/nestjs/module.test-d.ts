import type { Request } from 'express';
import { expectTypeOf } from 'vitest';
import type { Message } from 'verdict-dto';
import { VerdictModule } from 'verdict-dto/nestjs';

declare class Users {
  isFree(email: string): boolean;
}
declare abstract class Clock {
  abstract now(): Date;
}

VerdictModule.forRoot({
  inject: [Users, Clock, 'CONFIG'],
  perRequest(request, users, clock, config) {
    expectTypeOf(request.headers['accept-language']).toEqualTypeOf<string | undefined>();
    expectTypeOf(users).toEqualTypeOf<Users>();
    expectTypeOf(clock).toEqualTypeOf<Clock>();
    expectTypeOf(config).toBeUnknown();
    return { context: { users } };
  },
  failureBody: (result) => void expectTypeOf(result.errors).toEqualTypeOf<readonly Message[]>(),
});

// A platform's own request, and the type behind a token, may be named.
VerdictModule.forRoot({
  inject: ['CONFIG'],
  perRequest: (request: Request, config: { strict: boolean }) => ({ context: [request.ip, config.strict] }),
});

// @ts-expect-error The provider is of another class.
VerdictModule.forRoot({ inject: [Users], perRequest: (_, clock: Clock) => ({ context: clock }) });

// @ts-expect-error No such shape.
VerdictModule.forRoot({ failureBody: 'legacy' });
