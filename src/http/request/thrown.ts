import { readJson } from '../../engine/parse-json.js';
import { typeObject } from '../../locales/english.js';
import { hasBrand } from '../../result/brand.js';
import type { Result, ValidationError } from '../../result/result.js';
import { aboutPart } from './check.js';
import type { ReadOptions } from './options.js';
import {
  refusal,
  refuseBytes,
  refuseCharset,
  refuseContentEncoding,
  refuseDepth,
  refuseMediaType,
  refuseSize,
  refuseUnreadable,
} from './refusals.js';

/** What body-parser (`type`) and Fastify (`code`) put on their errors. */
interface ParserError {
  readonly type?: unknown;
  readonly code?: unknown;
  readonly status?: unknown;
  readonly limit?: number;
  readonly body?: unknown;
}

/** Finds the line and column again: the parser's own text quotes the input. */
function syntaxFailure(text: unknown, options: ReadOptions): Result<unknown> {
  if (typeof text !== 'string') return refuseUnreadable(options);
  const data = readJson(text, options.locale);
  // In its strict mode body-parser refuses sound JSON that is no object or list.
  return data.isValid ? refusal({ typeObject }, options, { code: 'type', params: { expected: 'object' } }) : data;
}

function parserFailure(error: ParserError, options: ReadOptions, limit?: number): Result<unknown> | undefined {
  switch (error.type ?? error.code) {
    case 'entity.parse.failed':
      return syntaxFailure(error.body, options);
    case 'entity.too.large':
    case 'parameters.too.many':
    case 'FST_ERR_CTP_BODY_TOO_LARGE':
      return refuseSize(options, error.limit ?? limit);
    case 'FST_ERR_CTP_INVALID_MEDIA_TYPE':
      return refuseMediaType(options);
    case 'charset.unsupported':
      return refuseCharset(options);
    case 'encoding.unsupported':
      return refuseContentEncoding(options);
    case 'querystring.parse.rangeError':
      return refuseDepth(options);
    case 'request.aborted':
    case 'request.size.invalid':
    case 'FST_ERR_CTP_INVALID_CONTENT_LENGTH':
      return refuseUnreadable(options);
    default:
      // body-parser passes on the errors of zlib with a status.
      return error.status === 400 && /^(Z_|ERR__ERROR_)/.test(String(error.code))
        ? refuseUnreadable(options)
        : undefined;
  }
}

/** The Result inside a ValidationError; none for any other exception. */
export const thrownResult = (error: unknown): Result<unknown> | undefined =>
  hasBrand(error, 'ValidationError') ? (error as ValidationError).result : undefined;

/**
 * The Result for a ValidationError or for a framework's failure to read a request; none for any other exception.
 * `limit` is the framework's limit on a body, where its error does not name that.
 */
export function failureOf(error: unknown, options: ReadOptions, limit?: number): Result<unknown> | undefined {
  if (typeof error !== 'object' || !error) return undefined;
  // Express throws this for a route parameter whose escapes are not UTF-8.
  if (error instanceof URIError && (error as ParserError).status === 400) {
    return aboutPart('params', refuseBytes(options, 'UTF-8'));
  }
  const failure = parserFailure(error, options, limit);
  return failure ? aboutPart('body', failure) : thrownResult(error);
}
