import { builtInType } from '../../engine/types/of-value.js';
import { type Incoming, nodeBody, type NodeStream, type Part } from '../../http/adapter.js';
import type { Input } from '../../http/request/body.js';
import { aboutPart, parseInput, readPart } from '../../http/request/check.js';
import { objectType } from '../../model/resolve-class.js';
import type { Target } from '../../model/rule-types.js';
import { resultOf } from '../../result/outcome.js';
import type { Result } from '../../result/result-types.js';
import type { NestOptions, NestRequest } from './options.js';
import { holderOf, type Parameter } from './parameter.js';
import { unreadBodies } from './parsers/fastify.js';
import { misreadForm } from './parsers/forms.js';

function incomingOf(request: NestRequest, body: unknown): Incoming {
  const { url, headers, params, raw = request } = request as NestRequest & { raw?: object };
  const stream = unreadBodies.get(request) ?? (raw as NodeStream);
  return {
    url,
    headers,
    params,
    body: () => ({ ...nodeBody(stream, misreadForm(request) ?? body), isInflated: stream !== raw }),
  };
}

const readings = new WeakMap<NestRequest, Promise<unknown>>();

/** Parameters are checked side by side, but a stream has one reader at a time. Later ones get what the first has kept. */
function readInTurn(part: Part, target: Target, request: NestRequest, body: unknown, options: NestOptions) {
  const read = () => readPart(part, target, incomingOf(request, body), options);
  if (part !== 'body') return read();
  const reading = readings.get(request)?.then(read, read) ?? read();
  readings.set(request, reading);
  return reading;
}

/** The other keys of a part are other parameters', and so not unknown. */
function only(name: string, { data = {}, coerce }: Input): Input {
  if (!objectType.is(data)) return { data, coerce };
  return { data: Object.fromEntries(Object.entries(data as object).filter(([key]) => key === name)), coerce };
}

/** Checks one parameter: from its request where that is known, or else by the value that Nest has made of it. */
export async function checkParameter(
  { part, name, metatype }: Parameter,
  target: Target,
  value: unknown,
  request: NestRequest | undefined,
  options: NestOptions,
): Promise<Result<unknown>> {
  const whole = name ? holderOf(target, name) : target;
  // A body typed as `string` is whatever text the application's parser gives, of any media type.
  const isBareBody = part === 'body' && !name && builtInType(metatype);
  let input: Result<Input>;
  if (request && part && !isBareBody) {
    input = await readInTurn(part, whole, request, name ? request.body : value, options);
    if (name) input = input.map((read) => only(name, read));
  } else {
    const coerce = part && part !== 'body' ? true : undefined;
    input = resultOf({ data: name ? { [name]: value } : value, coerce }, []);
  }
  const parsed = await parseInput<{ value?: unknown }>(part ?? 'body', whole, input, options);
  const result = name && parsed.isValid ? resultOf(parsed.value.value, [...parsed.messages]) : parsed;
  return part ? aboutPart(part, result) : result;
}
