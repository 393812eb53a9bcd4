import { UseInterceptors } from '@nestjs/common';
import type { Target } from '../../model/rule-types.js';
import { demand } from '../../result/errors.js';
import { innermost } from './outcome.js';
import { RETURNS } from './route.js';

/**
 * Names the class or the rule of a handler's value. Only what that declares is sent, under its wire names and without
 * write-only members, whether the handler returns an instance, an entity or a row. Swagger shows it as the response.
 *
 * @example
 * @Get(':id') @Returns(User) find(@Param('id') id: number) {}
 * @Get() @Returns(ArrayOf(Nested(() => User))) list() {}
 */
export function Returns(target: Target): MethodDecorator {
  demand(typeof target === 'function', 'Returns takes a class or a rule. If it is one, look for an import cycle.');
  return (prototype, key, descriptor) => {
    const handler: unknown = descriptor?.value;
    demand(typeof handler === 'function', 'Put Returns on a handler.');
    demand(
      !Reflect.hasOwnMetadata(RETURNS, handler),
      `${String(key)}: Give a handler one Returns. Union joins classes.`,
    );
    Reflect.defineMetadata(RETURNS, target, handler);
    // With an interceptor of its own, the handler is filtered in an application without the module too.
    UseInterceptors(innermost)(prototype, key, descriptor);
  };
}
