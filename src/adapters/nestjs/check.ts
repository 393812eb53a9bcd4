import { builtInType } from '../../engine/types/of-value.js';
import { after, type Eventually, type Incoming, nodeBody, type NodeStream, type Part } from '../../http/adapter.js';
import type { Input } from '../../http/request/body.js';
import { aboutPart, inputOf, parseInput } from '../../http/request/check.js';
import { type Field, nest } from '../../http/request/nest.js';
import { shapeOf } from '../../http/request/shape.js';
import { multerUploads, withUploads } from '../../http/request/uploads.js';
import { objectType } from '../../model/resolve-class.js';
import type { Target } from '../../model/rule-types.js';
import { type Result, resultOf } from '../../result/result.js';
import type { NestOptions, NestRequest } from './options.js';
import { holderOf, type Parameter, presentRule, primitiveRule } from './parameter.js';
import { unreadBodies } from './parsers/fastify.js';
import { misreadForm } from './parsers/forms.js';
import { rewrittenQuery } from './parsers/query.js';

function incomingOf(request: NestRequest, body: unknown): Incoming {
  const { url, headers, params, raw = request } = request as NestRequest & { raw?: object };
  const stream = unreadBodies.get(request) ?? (raw as NodeStream);
  return {
    url,
    headers,
    params,
    body() {
      const source = nodeBody(stream, misreadForm(request) ?? body);
      if (raw === request) return source;
      // On Fastify, FileInterceptor puts its files on the request and not on the stream.
      return 'parsed' in source
        ? { parsed: source.parsed, uploads: multerUploads(request) }
        : { ...source, isInflated: stream !== raw };
    },
  };
}

function fromRewritten(query: object, target: Target, options: NestOptions): Result<Input> {
  // A parser that does not nest leaves `tags[]` as one name with a list.
  const fields = Object.entries(query).flatMap(([name, value]): Field[] =>
    name.includes('[]') && Array.isArray(value) ? value.map((item) => [name, item]) : [[name, value]],
  );
  return nest(fields, shapeOf(target, options), options).map((data) => ({ data, coerce: true }));
}

const readings = new WeakMap<NestRequest, Promise<unknown>>();

/** Parameters are checked side by side, but a stream has one reader at a time. Later ones get what the first has kept. */
function readInTurn(part: Part, target: Target, request: NestRequest, body: unknown, options: NestOptions) {
  const query = part === 'query' && rewrittenQuery(request);
  if (query) return fromRewritten(query, target, options);
  const read = () => inputOf(part, target, incomingOf(request, body), options);
  if (part !== 'body') return read();
  const reading = readings.get(request)?.then(read, read) ?? read();
  if (reading instanceof Promise) readings.set(request, reading);
  return reading;
}

/** The other keys of a part are other parameters', and so not unknown. */
function only(name: string, { data = {}, coerce }: Input): Input {
  if (!objectType.is(data)) return { data, coerce };
  return { data: Object.fromEntries(Object.entries(data as object).filter(([key]) => key === name)), coerce };
}

/** What `@UploadedFile()` or `@UploadedFiles()` gives, as `File`s where the target wants those. */
function asFiles(value: unknown, target: Target, options: NestOptions): unknown {
  const uploads = multerUploads({ file: value }).map((upload) => ({ ...upload, fieldname: 'value' }));
  if (!uploads.length) return value;
  const fields = withUploads({}, uploads, shapeOf(holderOf(target, 'value'), options), options).unwrap();
  const files = fields.map(([, file]) => file);
  return files.length ? (Array.isArray(value) ? files : files[0]) : value;
}

/** Checks one parameter: from its request where that is known, or else by the value that Nest has made of it. */
export function checkParameter(
  { part, name, metatype }: Parameter,
  target: Target,
  value: unknown,
  request: NestRequest | undefined,
  options: NestOptions,
): Eventually<Result<unknown>> {
  const isInPath = part === 'params' && value !== undefined && builtInType(metatype);
  if (isInPath && target === primitiveRule(metatype)) target = presentRule(metatype);
  if (!part) value = asFiles(value, target, options);
  const whole = name ? holderOf(target, name) : target;
  // A body typed as `string` is whatever text the application's parser gives, of any media type.
  const isBareBody = part === 'body' && !name && builtInType(metatype);
  const coerce = part && part !== 'body' ? true : undefined;
  const input: Eventually<Result<Input>> =
    request && part && !isBareBody
      ? readInTurn(part, whole, request, name ? request.body : value, options)
      : resultOf({ data: name ? { [name]: value } : value, coerce }, []);
  const parsed = after(input, (read) =>
    parseInput<{ value?: unknown }>(part ?? 'body', whole, name ? read.map((all) => only(name, all)) : read, options),
  );
  return after(parsed, (all) => {
    const result = name && all.isValid ? resultOf(all.value.value, [...all.messages]) : all;
    return part ? aboutPart(part, result) : result;
  });
}
