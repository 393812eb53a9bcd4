import type { InjectionToken, PipeTransform } from '@nestjs/common';
import type { HttpOptions } from '../../http/adapter.js';
import type { Problem } from '../../http/answer/problem.js';
import type { InvalidResult } from '../../result/result.js';

/** What the requests of Express and of Fastify have in common. */
export interface NestRequest {
  readonly url: string;
  readonly headers: Readonly<Record<string, string | string[] | undefined>> & { readonly 'accept-language'?: string };
  readonly params?: unknown;
  readonly body?: unknown;
}

/** The options that hold for one request. */
export interface NestOptions extends HttpOptions {
  /**
   * The body of a failure, in place of the problem. `'ValidationPipe'` gives `{ statusCode, message, error }` with a
   * list of texts. A function gets the whole Result, also what the problem keeps from a 401, 403 or 500.
   */
  readonly failureBody?: 'ValidationPipe' | ((result: InvalidResult<unknown>, problem: Problem) => unknown) | undefined;
}

/** Declared as a method, so that a function of Express's or Fastify's own request type fits. */
type PerRequest<Providers extends readonly unknown[]> = {
  give(request: NestRequest, ...providers: Providers): NestOptions | PromiseLike<NestOptions>;
}['give'];

/** Options, with more that depend on the request. */
export interface RequestBoundOptions<Providers extends readonly unknown[] = []> extends NestOptions {
  /** Gives more options for each request. It runs at most once, and only when they are needed. */
  perRequest?: PerRequest<Providers> | undefined;
}

type Instances<Tokens> = {
  -readonly [Index in keyof Tokens]: Tokens[Index] extends abstract new (...args: never[]) => infer Instance
    ? Instance
    : unknown;
};

/**
 * The options of `VerdictModule.forRoot`.
 *
 * @example
 * VerdictModule.forRoot({ inject: [Users], perRequest: (request, users) => ({ context: { users } }) });
 */
export interface VerdictModuleOptions<Tokens extends readonly InjectionToken[] = []> extends RequestBoundOptions<
  Instances<Tokens>
> {
  /** The providers that `perRequest` gets after the request, of any module and any scope. */
  readonly inject?: Tokens | undefined;
  /** The version of OpenAPI in which DTOs are shown to @nestjs/swagger: `'3.0'` by default, or `false` for none. */
  readonly swagger?: '3.0' | '3.1' | false | undefined;
  /**
   * The pipe that the application had. The module then checks only parameters with `@CheckedAs` or with a class that
   * reaches a rule of this package, and hands all others to that pipe.
   */
  readonly fallback?: PipeTransform | undefined;
  /** Sends the value of a valid Result from a message handler or a gateway, and an invalid one as an error. */
  readonly unwrapResults?: boolean | undefined;
}

/** The options of the module, with the providers of `perRequest` bound. */
export type ModuleOptions = RequestBoundOptions & Pick<VerdictModuleOptions, 'fallback' | 'unwrapResults'>;

/** Later options go over earlier ones. */
export async function optionsFrom(layers: readonly RequestBoundOptions[], request: NestRequest): Promise<NestOptions> {
  const options = {};
  for (const { perRequest, ...fixed } of layers) Object.assign(options, fixed, await perRequest?.(request));
  return options;
}

/** The same for an early failure: `perRequest` may rest on a guard that was skipped, and the failure stays the answer. */
export const optionsOrFixed = (options: RequestBoundOptions, request: NestRequest): Promise<NestOptions> =>
  optionsFrom([options], request).catch(() => options);
