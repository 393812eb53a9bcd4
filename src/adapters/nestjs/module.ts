import {
  type DynamicModule,
  Inject,
  type InjectionToken,
  Module,
  type NestModule,
  type OnApplicationBootstrap,
  type OnModuleInit,
} from '@nestjs/common';
import {
  APP_INTERCEPTOR,
  APP_PIPE,
  ApplicationConfig,
  ContextIdFactory,
  HttpAdapterHost,
  ModuleRef,
  ModulesContainer,
} from '@nestjs/core';
import { demand } from '../../result/errors.js';
import { Planner } from './application.js';
import { audit, report } from './audit.js';
import { prepare } from './controllers.js';
import { OwnProblemFilter, ProblemFilter } from './filter.js';
import { wrapFields } from './graphql/fields.js';
import { NotesPlugin } from './graphql/notes.js';
import type { Schema } from './graphql/schema.js';
import { ResultInterceptor } from './interceptor.js';
import { graphqlSchemasIn, interceptLast, isSerializer, moveOutside, provideInterceptor } from './internals.js';
import { MessageInterceptor, messageInterceptor } from './messages.js';
import type { ModuleOptions, NestRequest, VerdictModuleOptions } from './options.js';
import { innermost } from './outcome.js';
import { beforeParsers, parserErrorHandler } from './parsers/express.js';
import { assistParsers, type Fastify, watchQueries } from './parsers/fastify.js';
import { peersFor } from './peers.js';
import { modulePipe } from './pipe.js';
import { type Route, routesIn, withOurParameters } from './route.js';
import { describeRoutes } from './swagger/routes.js';

const PLANNER = Symbol('the application of VerdictModule.forRoot()');
const SWAGGER = Symbol('the swagger option of VerdictModule.forRoot()');

const isHttp = ({ transports }: Route) => transports.includes('http');
const isGraphql = ({ transports }: Route) => transports[0] === 'graphql';

/** The instances that the request's controller and guards have too, where those are request-scoped. */
function resolveFor(request: NestRequest, tokens: readonly InjectionToken[], moduleRef: ModuleRef): Promise<unknown[]> {
  const contextId = ContextIdFactory.getByRequest(request);
  // Nest keeps an id on the request only once something request-scoped has needed one.
  const isNew = tokens.length > 0 && contextId !== ContextIdFactory.getByRequest(request);
  if (isNew) moduleRef.registerRequestByContextId(Object.assign(request, contextId.payload), contextId);
  return Promise.all(tokens.map((token) => moduleRef.resolve<unknown>(token, contextId, { strict: false })));
}

/**
 * Checks the parameters of every handler, lets each return a Result, answers failures as problems, and shows the DTOs to
 * `@nestjs/swagger`. It serves HTTP, microservices, gateways and GraphQL.
 *
 * @example
 * @Module({ imports: [VerdictModule.forRoot({ unknownKeys: 'warn' })], controllers: [OrdersController] })
 * class AppModule {}
 */
export class VerdictModule implements NestModule, OnModuleInit, OnApplicationBootstrap {
  readonly #planner: Planner;
  readonly #routes: readonly Route[];
  readonly #host: HttpAdapterHost;

  /** Import this once, in the root module. */
  static forRoot<const Tokens extends readonly InjectionToken[] = []>(
    options: VerdictModuleOptions<Tokens> = {},
  ): DynamicModule {
    const { inject = [], perRequest, swagger, ...fixed } = options as VerdictModuleOptions<InjectionToken[]>;
    demand(perRequest ?? !inject.length, 'inject names the providers that perRequest gets. Add perRequest.');
    demand(
      fixed.fallback === undefined || typeof fixed.fallback?.transform === 'function',
      'fallback takes an instance of a pipe, such as new ValidationPipe().',
    );
    demand(!fixed.returns, 'returns is for one handler. Put @Returns(target) on it.');
    async function plan(moduleRef: ModuleRef, config: ApplicationConfig, modules: ModulesContainer): Promise<Planner> {
      const bound: ModuleOptions = {
        ...fixed,
        perRequest:
          perRequest && (async (request) => perRequest(request, ...(await resolveFor(request, inject, moduleRef)))),
      };
      return new Planner(bound, await peersFor(routesIn(modules)), config, modules);
    }
    return {
      module: VerdictModule,
      providers: [
        { provide: PLANNER, inject: [ModuleRef, ApplicationConfig, ModulesContainer], useFactory: plan },
        { provide: SWAGGER, useValue: swagger ?? '3.0' },
        { provide: APP_PIPE, useValue: modulePipe(fixed) },
        { provide: APP_INTERCEPTOR, inject: [PLANNER], useFactory: (planner: Planner) => planner },
        NotesPlugin,
      ],
    };
  }

  /** For Nest to call. `SwaggerModule.createDocument` runs before any hook, so the handlers are readied here. */
  constructor(application: object, swagger: VerdictModuleOptions['swagger'], host: HttpAdapterHost) {
    const planner = (this.#planner = application as Planner);
    const { options, config, modules, peers } = planner;
    this.#host = host;
    this.#routes = routesIn(modules);
    const own = options.fallback ? this.#routes.map(withOurParameters) : this.#routes;
    this.#routes.forEach((route, index) => prepare(route, own[index]!));
    if (peers.exceptions.rpc ?? peers.exceptions.ws) {
      provideInterceptor(modules, MessageInterceptor, messageInterceptor(planner, peers.exceptions));
    }
    // Nest tries the last filter first, and adds those of APP_FILTER later. So the application's own come first.
    config.addGlobalFilter(new (options.fallback ? OwnProblemFilter : ProblemFilter)(options));
    if (swagger) describeRoutes(own.filter(isHttp), swagger, options);
    // A testing module gets its adapter later.
    if (host.httpAdapter) this.#watchRequests();
    else host.init$?.subscribe(() => this.#watchRequests());
  }

  /** For Nest to call, before it adds the routes. */
  configure(): void {
    const planner = this.#planner;
    const adapter = this.#host.httpAdapter;
    if (adapter.getType() === 'fastify') assistParsers(adapter.getInstance<Fastify>(), planner.options);
    moveOutside(planner.config, planner, (other) => isSerializer(other) || other instanceof ResultInterceptor);
    for (const route of this.#routes.filter(isHttp)) {
      if (planner.interceptorsAround(route).length) interceptLast(route.handler, innermost);
    }
  }

  /** For Nest to call, after the routes and before its own error handler. */
  onModuleInit(): void {
    audit(
      this.#planner,
      this.#routes.filter((route) => !isGraphql(route)),
    );
    this.#useOnExpress(parserErrorHandler(this.#planner.options));
  }

  /** For Nest to call, once the GraphQL schemas are built. */
  onApplicationBootstrap(): void {
    const planner = this.#planner;
    const { graphql } = planner.peers;
    if (graphql) {
      audit(planner, this.#routes.filter(isGraphql));
      for (const schema of graphqlSchemasIn<Schema>(planner.modules)) wrapFields(schema, graphql, planner);
    }
    report(planner, this.#routes);
  }

  #watchRequests(): void {
    const { options } = this.#planner;
    const adapter = this.#host.httpAdapter;
    if (adapter?.getType() === 'fastify') watchQueries(adapter.getInstance<Fastify>(), options);
    else this.#useOnExpress(beforeParsers(options));
  }

  #useOnExpress(middleware: unknown): void {
    // An application without HTTP has no adapter.
    const adapter = this.#host.httpAdapter as HttpAdapterHost['httpAdapter'] | undefined;
    if (adapter?.getType() === 'express') adapter.use(middleware);
  }
}
Module({})(VerdictModule);
[PLANNER, SWAGGER, HttpAdapterHost].forEach((token, index) => Inject(token)(VerdictModule, undefined, index));
