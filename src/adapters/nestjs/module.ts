import {
  type DynamicModule,
  Inject,
  type InjectionToken,
  Module,
  type NestModule,
  type OnModuleInit,
} from '@nestjs/common';
import {
  APP_FILTER,
  APP_INTERCEPTOR,
  APP_PIPE,
  ContextIdFactory,
  HttpAdapterHost,
  ModuleRef,
  ModulesContainer,
} from '@nestjs/core';
import { demand } from '../../result/errors.js';
import { audit, prepare, routesIn } from './controllers.js';
import { ProblemFilter } from './filter.js';
import { ResultInterceptor } from './interceptor.js';
import type { NestRequest, RequestBoundOptions, VerdictModuleOptions } from './options.js';
import { formKeeper, parserErrorHandler } from './parsers/express.js';
import { assistParsers, type Fastify } from './parsers/fastify.js';
import { VerdictPipe } from './pipe.js';
import { describeRoutes } from './swagger/routes.js';

const OPTIONS = Symbol('the options of VerdictModule.forRoot()');
const SWAGGER = Symbol('the swagger option of VerdictModule.forRoot()');

/** The instances that the request's controller and guards have too, where those are request-scoped. */
function resolveFor(request: NestRequest, tokens: readonly InjectionToken[], moduleRef: ModuleRef): Promise<unknown[]> {
  const contextId = ContextIdFactory.getByRequest(request);
  // Nest keeps an id on the request only once something request-scoped has needed one.
  const isNew = tokens.length > 0 && contextId !== ContextIdFactory.getByRequest(request);
  if (isNew) moduleRef.registerRequestByContextId(Object.assign(request, contextId.payload), contextId);
  return Promise.all(tokens.map((token) => moduleRef.resolve<unknown>(token, contextId, { strict: false })));
}

/**
 * Checks the parameters of every route, lets each return a Result, answers failures as problems, and shows the DTOs to
 * `@nestjs/swagger`.
 *
 * @example
 * @Module({ imports: [VerdictModule.forRoot({ unknownKeys: 'warn' })], controllers: [OrdersController] })
 * class AppModule {}
 */
export class VerdictModule implements NestModule, OnModuleInit {
  readonly #options: RequestBoundOptions;
  readonly #modules: ModulesContainer;
  readonly #host: HttpAdapterHost;

  /** Import this once, in the root module. */
  static forRoot<const Tokens extends readonly InjectionToken[] = []>(
    options: VerdictModuleOptions<Tokens> = {},
  ): DynamicModule {
    const { inject = [], perRequest, swagger, ...fixed } = options as VerdictModuleOptions<InjectionToken[]>;
    demand(perRequest ?? !inject.length, 'inject names the providers that perRequest gets. Add perRequest.');
    const bind = (moduleRef: ModuleRef): RequestBoundOptions => ({
      ...fixed,
      perRequest:
        perRequest && (async (request) => perRequest(request, ...(await resolveFor(request, inject, moduleRef)))),
    });
    return {
      module: VerdictModule,
      providers: [
        { provide: OPTIONS, inject: [ModuleRef], useFactory: bind },
        { provide: SWAGGER, useValue: swagger ?? '3.0' },
        { provide: APP_PIPE, useValue: new VerdictPipe(fixed) },
        {
          provide: APP_INTERCEPTOR,
          inject: [OPTIONS],
          useFactory: (bound: RequestBoundOptions) => new ResultInterceptor(bound),
        },
        {
          provide: APP_FILTER,
          inject: [OPTIONS],
          useFactory: (bound: RequestBoundOptions) => new ProblemFilter(bound),
        },
      ],
    };
  }

  /** For Nest to call. `SwaggerModule.createDocument` runs before any hook, so the controllers are readied here. */
  constructor(
    options: RequestBoundOptions,
    swagger: VerdictModuleOptions['swagger'],
    modules: ModulesContainer,
    host: HttpAdapterHost,
  ) {
    this.#options = options;
    this.#modules = modules;
    this.#host = host;
    const routes = routesIn(modules);
    routes.forEach(prepare);
    if (swagger) describeRoutes(routes, swagger, options);
    // A testing module gets its adapter later.
    if (host.httpAdapter) this.#useOnExpress(formKeeper(options));
    else host.init$?.subscribe(() => this.#useOnExpress(formKeeper(options)));
  }

  /** For Nest to call, before it adds the routes. */
  configure(): void {
    const adapter = this.#host.httpAdapter;
    if (adapter.getType() === 'fastify') assistParsers(adapter.getInstance<Fastify>(), this.#options);
  }

  /** For Nest to call, after the routes and before its own error handler. */
  onModuleInit(): void {
    audit(routesIn(this.#modules), this.#options);
    this.#useOnExpress(parserErrorHandler(this.#options));
  }

  #useOnExpress(middleware: unknown): void {
    // An application without HTTP has no adapter.
    const adapter = this.#host.httpAdapter as HttpAdapterHost['httpAdapter'] | undefined;
    if (adapter?.getType() === 'express') adapter.use(middleware);
  }
}
Module({})(VerdictModule);
[OPTIONS, SWAGGER, ModulesContainer, HttpAdapterHost].forEach((token, index) =>
  Inject(token)(VerdictModule, undefined, index),
);
