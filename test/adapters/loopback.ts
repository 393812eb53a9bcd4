import { once } from 'node:events';
import { createServer, request } from 'node:http';

/** Serves a Node request listener on a free port of 127.0.0.1. */
export async function listen(listener) {
  const server = createServer(listener).listen(0, '127.0.0.1');
  await once(server, 'listening');
  return {
    port: server.address().port,
    async close() {
      server.closeAllConnections();
      await new Promise((resolve) => server.close(resolve));
    },
  };
}

/**
 * Sends a request exactly as given, which `fetch` would not. `json` is short for a JSON body with its type, and
 * `chunked` leaves out the Content-Length. Gives what a client can tell answers apart by.
 */
export async function call({ port }, line, { json, body = JSON.stringify(json), type, headers, chunked } = {}) {
  const [method, path] = line.split(' ');
  type ??= json === undefined ? undefined : 'application/json';
  const sent = request({
    host: '127.0.0.1',
    port,
    method,
    path,
    agent: false,
    headers: { connection: 'keep-alive', ...(type && { 'content-type': type }), ...headers },
  });
  if (chunked) sent.write(body);
  sent.end(chunked ? undefined : body);
  const [response] = await once(sent, 'response');
  // A server may close on an upload that it has refused.
  sent.on('error', () => {});
  const text = Buffer.concat(await response.toArray()).toString();
  sent.destroy();
  const { 'content-type': contentType, 'validation-messages': notes } = response.headers;
  const answer = {
    status: response.statusCode,
    type: contentType,
    notes: notes && JSON.parse(notes),
    body: /json/.test(contentType) && text ? JSON.parse(text) : text,
  };
  return Object.defineProperty(answer, 'headers', { value: response.headers });
}

/** A failure in brief: its status, then `part code pointer` for each error. */
export const brief = ({ status, body }) => [
  status,
  ...(body.errors ?? []).map(({ part, code, pointer }) => [part, code, pointer].filter(Boolean).join(' ')),
];
