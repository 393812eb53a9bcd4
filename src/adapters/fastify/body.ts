// Fastify picks a parser by media type alone, so these serve every route, and act as its own do where no class is.
import { errorCodes, type FastifyInstance, type FastifyRequest } from 'fastify';
import { type BodySource, decodeJson, isEncoded, nodeBody } from '../../http/adapter.js';
import { type Exchange, exchanges } from './exchange.js';

const JSON_TYPE = 'application/json';
/** Fastify files the parser for `*` under an empty name, which it looks up only as the text of a pattern. */
const CATCH_ALL = /* @__PURE__ */ Object.assign(/^/, { toString: () => '' });

const isInflated = (request: FastifyRequest, { stream }: Exchange) => stream !== request.raw;

/** Takes Fastify's own JSON parser out. Adding one fails just when the application has put its own in. */
function removeDefaultJsonParser(app: FastifyInstance): boolean {
  if (!app.hasContentTypeParser(JSON_TYPE)) return false;
  try {
    app.addContentTypeParser(JSON_TYPE, () => {});
  } catch (error) {
    if (error instanceof errorCodes.FST_ERR_CTP_ALREADY_PRESENT) return false;
    throw error;
  }
  app.removeContentTypeParser(JSON_TYPE);
  return true;
}

function addJsonParser(app: FastifyInstance): void {
  const { onProtoPoisoning = 'error', onConstructorPoisoning = 'error' } = app.initialConfig;
  const usual = app.getDefaultJsonParser(onProtoPoisoning, onConstructorPoisoning);
  // A pattern, so that the application can still add a parser under the name, which then goes first.
  app.addContentTypeParser<Buffer>(/^application\/json(;|$)/, { parseAs: 'buffer' }, (request, bytes, done) => {
    const exchange = exchanges.get(request);
    if (!exchange?.schema.targets.body) return usual(request, bytes.toString(), done);
    exchange.bytes = bytes;
    // For `preValidation` hooks. Why bytes cannot be read is told later, with the other parts and in the client's language.
    const isReadable = isInflated(request, exchange) || !isEncoded(request);
    done(null, isReadable ? decodeJson(bytes, request.headers['content-type']) : undefined);
  });
}

/** Lets the bytes of a body reach a class. Parsers that the application has added stay in charge of their types. */
export function addParsers(app: FastifyInstance): void {
  if (removeDefaultJsonParser(app)) addJsonParser(app);
  if (app.hasContentTypeParser(CATCH_ALL)) return;
  app.addContentTypeParser('*', (request, _stream, done) => {
    const isWanted = request.is404 || exchanges.get(request)?.schema.targets.body;
    done(isWanted ? null : new errorCodes.FST_ERR_CTP_INVALID_MEDIA_TYPE());
  });
}

/** The body of a request, wherever the parsers have left it. */
export function bodyOf(request: FastifyRequest, exchange: Exchange): BodySource {
  const { bytes, stream } = exchange;
  if (bytes && request.body !== undefined) return { json: request.body, size: bytes.length };
  const source = bytes ? { chunks: [bytes] } : nodeBody(stream, request.body);
  return { ...source, isInflated: isInflated(request, exchange) };
}
