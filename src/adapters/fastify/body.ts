// Fastify picks a parser by media type alone, so these serve every route. Without a class they act as Fastify's own.
import { errorCodes, type FastifyInstance, type FastifyRequest } from 'fastify';
import { type BodySource, decodeJson, isEncoded, merged, nodeBody } from '../../http/adapter.js';
import { parameterized } from '../../http/request/media-type.js';
import { DefinitionError } from '../../result/errors.js';
import { type Exchange, exchangeOf } from './exchange.js';

const JSON_TYPE = 'application/json';
/** Fastify files the parser for `*` under an empty name, which it looks up only as the text of a pattern. */
const CATCH_ALL = /* @__PURE__ */ Object.assign(/^/, { toString: () => '' });

const isInflated = (request: FastifyRequest, { stream }: Exchange) => stream !== request.raw;

/** Removes Fastify's default JSON parser. Adding a parser fails if the application has its own, which then stays. */
function removeDefaultJsonParser(app: FastifyInstance): boolean {
  if (!app.hasContentTypeParser(JSON_TYPE)) return false;
  try {
    app.addContentTypeParser(JSON_TYPE, () => {});
  } catch (error) {
    if ((error as { code?: unknown }).code === 'FST_ERR_CTP_ALREADY_PRESENT') return false;
    throw error;
  }
  // Twice: before 5.7.2, Fastify lists the type once for each time it was added, and takes one off.
  app.removeContentTypeParser([JSON_TYPE, JSON_TYPE]);
  return true;
}

function addJsonParser(app: FastifyInstance): void {
  const { onProtoPoisoning = 'error', onConstructorPoisoning = 'error' } = app.initialConfig;
  const usual = app.getDefaultJsonParser(onProtoPoisoning, onConstructorPoisoning);
  // A pattern, so that the application can still add a parser under the name, which then goes first.
  app.addContentTypeParser<Buffer>(/^application\/json *(;|$)/, { parseAs: 'buffer' }, (request, bytes, done) => {
    const exchange = exchangeOf(request);
    if (!exchange?.stream) return usual(request, bytes.toString(), done);
    exchange.bytes = bytes;
    // `preValidation` hooks need the data now. Unreadable bytes are reported later, with the other parts' errors.
    const isReadable = isInflated(request, exchange) || !isEncoded(request);
    done(null, isReadable ? decodeJson(bytes, request.headers['content-type']) : undefined);
  });
}

/** Fastify's own refusal, whose text names the type in older versions. */
function mediaTypeError({ headers }: FastifyRequest): Error {
  const error = new errorCodes.FST_ERR_CTP_INVALID_MEDIA_TYPE();
  error.message = error.message.replace('%s', () => String(headers['content-type']));
  return error;
}

/** Lets the bytes of a body reach a class. Parsers that the application has added stay in charge of their types. */
export function addParsers(app: FastifyInstance): void {
  if (removeDefaultJsonParser(app)) addJsonParser(app);
  if (app.hasContentTypeParser(CATCH_ALL)) return;
  app.addContentTypeParser('*', (request, _stream, done) => {
    const isWanted = request.is404 || exchangeOf(request)?.stream;
    done(isWanted ? null : mediaTypeError(request));
  });
}

/** The readers of @fastify/multipart would wait for ever for a stream that has ended. */
function closeMultipartReaders(request: FastifyRequest): void {
  if (!(request as { isMultipart?: () => boolean }).isMultipart?.()) return;
  for (const name of ['file', 'files', 'parts', 'saveRequestFiles']) {
    Reflect.set(request, name, () => {
      throw new DefinitionError(
        `request.${name}() finds nothing, as the class in schema.body has read the upload. Give that class an @Is(File) member, and take the file from request.body.`,
      );
    });
  }
}

/** A multipart form without fields is only its closing boundary. @fastify/multipart reads that and sets no body. */
function isEmptyForm({ headers, raw }: FastifyRequest): boolean {
  if (!raw.readableDidRead) return false;
  const boundary = parameterized(headers['content-type']).parameters.get('boundary');
  return !!boundary && Number(headers['content-length']) <= `--${boundary}\r\n\r\n--${boundary}--\r\n`.length;
}

/** The body of a request, wherever the parsers have left it. */
export function bodyOf(request: FastifyRequest, exchange: Exchange): BodySource {
  const { bytes, stream } = exchange;
  if (bytes && request.body !== undefined) return { json: request.body, size: bytes.length };
  const source = bytes
    ? { bytes }
    : nodeBody(stream!, request.body === undefined && isEmptyForm(request) ? {} : request.body);
  if ('read' in source) closeMultipartReaders(request);
  return merged(source, { isInflated: isInflated(request, exchange) });
}
