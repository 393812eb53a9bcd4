import type { IncomingMessage } from 'node:http';
import { failureOf, isEncoded } from '../../../http/adapter.js';
import { toHashed } from '../../../http/hashed.js';
import { maxBytesOf } from '../../../http/request/body-bytes.js';
import { bodyTypeOf, parameterized } from '../../../http/request/media-type.js';
import { expressConfigOf } from '../internals.js';
import { type ModuleOptions, type NestOptions, type NestRequest, optionsOrFixed } from '../options.js';
import { refusalOf } from '../refusal.js';
import { concernOf, type RouteConfig } from './concern.js';
import { keepForm } from './forms.js';

/** Middleware that goes ahead of Nest's parsers. Keeps the bytes of a form, and makes Express's own work cheaper. */
export const beforeParsers =
  (options: NestOptions) =>
  (request: IncomingMessage, response: object, next: () => void): void => {
    toHashed(request);
    toHashed(response);
    const type = request.headers['content-type'];
    const isForm = type && type !== 'application/json' && bodyTypeOf(parameterized(type).value) === 'urlencoded';
    if (isForm && !isEncoded(request)) keepForm(request, request, maxBytesOf(options));
    next();
  };

/** An error handler that goes ahead of Nest's, which keeps too little of a body parser's error. */
export const parserErrorHandler =
  (options: ModuleOptions) =>
  (error: unknown, request: NestRequest, _response: unknown, next: (error: unknown) => void): void => {
    if (!failureOf(error, {})) return next(error);
    if (options.fallback && !concernOf(expressConfigOf<RouteConfig>(request), options)) return next(error);
    optionsOrFixed(options, request)
      .then((chosen) => refusalOf(failureOf(error, chosen)!, chosen))
      .then(next, next);
  };
