import { Exclude, Expose } from 'class-transformer';
import { expect, test } from 'vitest';
import { Is } from 'verdict-dto';
import { serve } from './app.js';

class Account {
  @Is(String) name = 'zoe';
  @Exclude() token = 'secret';
  @Expose() get initial(): string {
    return this.name[0];
  }
}

class Entity {
  id = 1;
  @Exclude() token = 'secret';
}

@Exclude()
class Sealed {
  token = 'secret';
}

test.each([
  [{}, new Account(), { name: 'zoe', initial: 'z' }],
  [{ response: { 200: Account } }, new Account(), { name: 'zoe', initial: 'z' }],
  [{}, [new Entity()], [{ id: 1 }]],
  [{}, [new Sealed()], [{}]],
])("a reply follows class-transformer's decorators: %#", async (schema, value, body) => {
  const post = await serve((app) => app.post('/', { schema }, () => value));
  expect((await post()).body).toEqual(body);
});
