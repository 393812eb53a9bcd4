import { RequestMethod } from '@nestjs/common';
import { METHOD_METADATA } from '@nestjs/common/constants.js';
import type { SchemaDocument } from '../../../schema/document.js';
import { mapValues } from '../../../schema/keywords.js';
import { problemResponse } from '../../../schema/problem-schema.js';
import { failuresOf, successesOf, successResponse } from '../../../schema/routes/responses.js';
import type { NestOptions } from '../options.js';
import { metadataOf, type Route } from '../route.js';
import { isTheirs, ours, RESPONSES } from './metadata.js';
import { checkedParameters } from './parameters.js';

/** Holds the application's response on a copy that was given a body, for the next application to start from. */
const ORIGINAL = Symbol.for('verdict-dto.nestjs.swagger.original');

/** What `@ApiResponse()` records. */
interface ApiResponse {
  readonly type?: unknown;
  readonly description?: string;
  readonly content?: object;
  readonly schema?: object;
  readonly [ORIGINAL]?: ApiResponse;
}

type Responses = Record<string, ApiResponse>;

/** The responses that the application's decorators give a controller or a handler. */
export function theirResponses(holder: object): Responses {
  const all = mapValues(metadataOf<Responses>(RESPONSES, holder) ?? {}, (one) => one[ORIGINAL] ?? one);
  return Object.fromEntries(Object.entries(all).filter(([, one]) => isTheirs(one)));
}

/** The plugin of Nest's CLI writes `Object` for a type that it cannot show, such as a Result. */
const saysNoBody = ({ type = Object, ...rest }: ApiResponse) =>
  type === Object && !['content', 'schema', 'standardSchema', 'example', 'examples'].some((name) => name in rest);

function successes(
  { handler, status, returns, sends }: Route & Pick<NestOptions, 'returns'>,
  document: SchemaDocument,
  options: NestOptions,
): Responses {
  const usual = metadataOf(METHOD_METADATA, handler) === RequestMethod.POST ? 201 : 200;
  if (sends !== 'body') return { [status ?? usual]: { description: '' } };
  const chosen = { ...options, status: status ?? options.status, returns: returns ?? options.returns };
  return mapValues(successesOf(chosen, document, usual), successResponse);
}

/** Writes the responses of a route that is checked or has `@Returns`, around those that the application has written. */
export function describeResponses(
  route: Route & Pick<NestOptions, 'returns'>,
  document: SchemaDocument,
  options: NestOptions,
): Responses {
  const { controller, handler, returns } = route;
  const parts = checkedParameters(route, options);
  const isOurRoute = parts.length > 0 || !!returns;
  const failures =
    isOurRoute && !options.failureBody ? failuresOf(parts, { ...options, ...parts[0]?.options }) : undefined;
  const [shared, theirs] = [theirResponses(controller), theirResponses(handler)];
  const hasSuccess = Object.keys({ ...shared, ...theirs }).some((status) => /^[23]/.test(status));
  // @nestjs/swagger adds the usual response only to a handler that has none.
  const own = returns || (failures && !hasSuccess) ? successes(route, document, options) : {};

  const responses: Responses = mapValues({ ...failures, ...own }, (response) => ours(response));
  for (const [status, response] of Object.entries({ ...shared, ...theirs })) {
    const known = /^[45]/.test(status) ? failures && problemResponse() : responses[status];
    const original = theirs[status];
    if (known?.content && saysNoBody(response)) {
      const { type, description, ...rest } = response;
      const filled = { ...known, ...rest, description: description || (responses[status] ?? known).description };
      responses[status] = ours(Object.defineProperty(filled, ORIGINAL, { value: original }));
    } else if (original) responses[status] = original;
    else delete responses[status];
  }
  if (Object.keys(responses).length) Reflect.defineMetadata(RESPONSES, responses, handler);
  else Reflect.deleteMetadata(RESPONSES, handler);
  return { ...failures, ...own };
}
