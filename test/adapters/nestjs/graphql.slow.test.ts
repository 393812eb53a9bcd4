import * as cv from 'class-validator';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import * as v from 'verdict-dto';
import { call } from '../loopback.js';
import { onExpress, peerOf, serve, serveOnce } from './nests.js';

const { Message, Result } = v;
const ask = async (server, query) => (await call(server, 'POST /graphql', { json: { query } })).body;
const missing = () => Result.fail(Message.notFound('None.'));

/** Each error as its path, its kind, and the code and the pointer of each of its problem's errors. */
const errorsIn = ({ errors }) =>
  errors?.map(({ path, extensions: { kind, problem } }) =>
    [path.join('.'), kind, ...problem.errors.map(({ code, pointer }) => `${code} ${pointer}`)].join(' '),
  );

function resolversOf({ common, verdict }, gql) {
  const { Args, ArgsType, Field, ID, InputType, Int, Mutation, ObjectType, Parent, Query, ResolveField, Resolver } =
    gql;

  @InputType()
  class AddressInput {
    @Field() @v.WireName('town') @v.MinLength(2) city!: string;
  }
  @InputType()
  class UserInput {
    @Field({ name: 'userName' }) @v.Trim() @v.MinLength(2) name!: string;
    @Field() @v.WriteOnly() @v.Is(String) password!: string;
    @Field(() => Int, { nullable: true }) @v.Optional() @v.Nullable() @v.Max(120, { severity: 'warning' }) age?: number;
    @Field(() => AddressInput, { nullable: true }) @v.Optional() @v.Nested(() => AddressInput) home?: AddressInput;
  }
  @InputType()
  class Changes extends gql.PartialType(UserInput) {}
  @InputType()
  class OldInput {
    @Field() @cv.IsEmail() email!: string;
  }
  @InputType()
  class BareInput {
    @Field() note!: string;
  }
  @ArgsType()
  class Paging {
    @Field(() => Int) @v.Max(50) limit: number = 10;
  }
  @ObjectType()
  class User {
    @Field() @v.WireName('user_name') @v.Is(String) name!: string;
    @Field({ nullable: true }) @v.WriteOnly() @v.Is(String) password!: string;
  }

  @Resolver(() => User)
  class Users {
    @Mutation(() => User) add(@Args('input') input: UserInput) {
      return input instanceof UserInput && input.name !== 'nobody' ? Result.ok(input) : missing();
    }
    @Mutation(() => [String]) addAll(@Args('inputs', { type: () => [UserInput] }) inputs: UserInput[]) {
      return inputs.map((input) => `${input.constructor.name} ${input.name}`);
    }
    @Mutation(() => String) change(@Args('changes', { nullable: true }) changes?: Changes) {
      return changes?.home?.city ?? String(changes);
    }
    @Query(() => String) plain(
      @Args('id', { type: () => ID }) id: number,
      @Args('tags', { type: () => [String] }) tags: string[],
      @Args('count', { type: () => Int, nullable: true }) count: number,
      @Args('bare') bare: BareInput,
    ) {
      return JSON.stringify([String(id), tags, count, bare]);
    }
    @Query(() => Int) page(@Args() { limit }: Paging, @Args('from') @verdict.CheckedAs(v.Min(1)) from: number) {
      return Result.ok(from + limit, Message.info('Rounded.'));
    }
    @Query(() => String) old(@Args('input') input: OldInput) {
      return input.email;
    }
    @Query(() => [User], { nullable: 'items' }) async users() {
      return [{ name: 'ada', password: 'SECRET' }, Result.ok({ name: 'bob' }), missing()];
    }
    @Query(() => User) @common.UseInterceptors(common.ClassSerializerInterceptor) serialized() {
      return Result.ok(Object.assign(new User(), { name: 'ada', password: 'SECRET' }));
    }
    @Query(() => Int)
    @common.UseGuards({ canActivate: () => Result.fail(Message.forbidden('No.')).unwrap() })
    guarded() {}
    @Query(() => Int) broken() {
      throw new common.NotFoundException('Gone.');
    }
    @ResolveField(() => String, { nullable: true }) initial(@Parent() { name }: User) {
      return name === 'ada' ? Result.ok('A') : missing();
    }
    @ResolveField(() => String) cut(@Parent() { name }: User, @Args('to') @verdict.CheckedAs(v.Max(2)) to: number) {
      return name.slice(0, to);
    }
  }
  return [Users];
}

describe.each(onExpress)('Nest $version', (nest) => {
  /** An application of the resolvers that `define` makes. The package keeps all types in one global store. */
  async function definitionOf(define, options = {}, schema: object = { autoSchemaFile: true }) {
    const gql = await peerOf(nest, '@nestjs/graphql');
    const { ApolloDriver } = await nest.get('@nestjs/apollo');
    gql.TypeMetadataStorage.clear();
    globalThis.GqlLazyMetadataStorageHost?.lazyMetadataByTarget.clear();
    const graphql = gql.GraphQLModule.forRoot({ driver: ApolloDriver, playground: false, ...schema });
    return { imports: [graphql, nest.verdict.VerdictModule.forRoot(options)], providers: define(nest, gql) };
  }

  describe.each([
    ['alone', {}],
    ['with fallback', { fallback: new nest.common.ValidationPipe({ transform: true }) }],
  ])('%s', (mode, options) => {
    let server;
    beforeAll(async () => void (server = await serve(nest, await definitionOf(resolversOf, options))));
    afterAll(() => server.close());
    const add = (fields) => ask(server, `mutation { add(input: { password: "SECRET", ${fields} }) { name password } }`);

    test("a resolver gets an instance, and a valid Result's value goes out without write-only members", async () => {
      expect(await add('userName: " ada ", age: null, home: { city: "Gent" }')).toEqual({
        data: { add: { name: 'ada', password: null } },
      });
      expect((await ask(server, '{ serialized { name password } }')).data).toEqual({
        serialized: { name: 'ada', password: null },
      });
    });

    test('a bad argument, an invalid Result and a ValidationError are errors with kind and problem', async () => {
      expect(errorsIn(await add('userName: "a"'))).toEqual(['add validation minLength #/input/name']);
      expect(errorsIn(await add('userName: "nobody"'))).toEqual(['add notFound notFound #']);
      expect(errorsIn(await ask(server, '{ guarded }'))).toEqual(['guarded forbidden forbidden #']);
      expect((await ask(server, '{ broken }')).errors).toMatchObject([{ message: 'Gone.' }]);
    });

    test("warnings and infos are in the response's extensions", async () => {
      expect((await add('userName: "ada", age: 130')).extensions).toMatchObject({
        warnings: [{ code: 'max', path: ['add'] }],
      });
      expect(await ask(server, '{ page(from: 1) }')).toMatchObject({
        data: { page: 11 },
        extensions: { warnings: [], infos: [{ detail: 'Rounded.', path: ['page'] }] },
      });
    });

    test('lists, nullable arguments, IDs and a class without rules are taken as GraphQL typed them', async () => {
      const { data } = await ask(server, '{ plain(id: 7, tags: ["a"], count: null, bare: { note: "x" }) }');
      expect(JSON.parse(data.plain)).toEqual(['7', ['a'], null, { note: 'x' }]);
      const changes = 'a: change b: change(changes: null) c: change(changes: { home: { city: "Gent" } })';
      expect((await ask(server, `mutation { ${changes} }`)).data).toEqual({ a: 'undefined', b: 'null', c: 'Gent' });
    });

    test('the items of a list, an ArgsType, a mapped type and @CheckedAs are checked', async () => {
      const addAll = (name) => ask(server, `mutation { addAll(inputs: [{ userName: "${name}", password: "" }]) }`);
      expect((await addAll('ada')).data).toEqual({ addAll: ['UserInput ada'] });
      expect(errorsIn(await addAll('a'))).toEqual(['addAll validation minLength #/inputs/0/name']);
      expect(errorsIn(await ask(server, '{ page(limit: 51, from: 0) }'))).toEqual([
        'page validation max #/limit min #/from',
      ]);
      expect(errorsIn(await ask(server, 'mutation { change(changes: { userName: "a" }) }'))).toHaveLength(1);
    });

    test('the resolver of a field and the items of a list may give Results too', async () => {
      const answer = await ask(server, '{ users { initial password cut(to: 2) } }');
      expect(answer.data.users).toEqual([
        { initial: 'A', password: null, cut: 'ad' },
        { initial: null, password: null, cut: 'bo' },
        null,
      ]);
      expect(errorsIn(answer).sort()).toEqual(['users.1.initial notFound notFound #', 'users.2 notFound notFound #']);
      expect(errorsIn(await ask(server, '{ serialized { cut(to: 3) } }'))).toEqual([
        'serialized.cut validation max #/to',
      ]);
    });

    test.runIf(mode !== 'alone')("class-validator's class goes to the fallback pipe", async () => {
      expect((await ask(server, '{ old(input: { email: "a@example.com" }) }')).data).toEqual({ old: 'a@example.com' });
      const { errors } = await ask(server, '{ old(input: { email: "a" }) }');
      expect(errors[0].extensions.originalError.message).toEqual(['email must be an email']);
    });
  });

  test('start-up refuses a field that the check would drop, and a class of ours that it would not reach', async () => {
    const definition = await definitionOf((_, { Args, Field, InputType, Query, Resolver }) => {
      @InputType()
      class Half {
        @Field() @v.Email() email!: string;
        @Field() note!: string;
      }
      @InputType()
      class Outer {
        @Field(() => [Half]) halves!: Half[];
      }
      @Resolver()
      class Halves {
        @Query(() => String) half(@Args('half') _half: Half, @Args('outer') _outer: Outer) {}
      }
      return [Halves];
    });
    await expect(serve(nest, definition)).rejects.toThrow(
      /parameter 1: Half\.note: This field has no rule.*\n.*parameter 2: Outer\.halves: Nothing runs the rules/,
    );
  });

  test('a schema that comes first is served the same way', async () => {
    class Login {
      @v.Email() email!: string;
      @v.WriteOnly() @v.Is(String) password!: string;
    }
    const typeDefs = `input Login { email: String!, password: String!, note: String }
      type Session { email: String, password: String }
      type Query { logIn(login: Login!): Session }`;
    const define = (_, { Args, Query, Resolver }) => {
      @Resolver()
      class Sessions {
        @Query() logIn(@Args('login') login: Login) {
          return Result.ok(login);
        }
      }
      return [Sessions];
    };
    const refused = serve(nest, await definitionOf(define, {}, { typeDefs })).then(({ close }) => close());
    await expect(refused).rejects.toThrow(/Login\.note: This field has no rule/);
    const server = await serveOnce(
      nest,
      await definitionOf(define, {}, { typeDefs: typeDefs.replace(', note: String', '') }),
    );
    const logIn = (email) =>
      ask(server, `{ logIn(login: { email: "${email}", password: "SECRET" }) { email password } }`);
    expect((await logIn('a@example.com')).data).toEqual({ logIn: { email: 'a@example.com', password: null } });
    expect(errorsIn(await logIn('a'))).toEqual(['logIn validation email #/login/email']);
  });
});
