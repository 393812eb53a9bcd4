import type { ServerResponse } from 'node:http';
import type { Answer } from '../../http/adapter.js';

interface FastifyReply {
  readonly raw: ServerResponse;
  statusCode: number;
  getHeader(name: string): unknown;
  header(name: string, value: string): unknown;
  send(body: Buffer): unknown;
}

/** A response of Express or of Fastify, whose middleware has Node's own. */
export type NestResponse = ServerResponse | FastifyReply;

/** Whether it is too late for a status or a header. */
export const hasStarted = (response: NestResponse): boolean =>
  ('raw' in response ? response.raw : response).headersSent;

/** Sets headers, unless the answer is under way. */
export function setHeaders(response: NestResponse, headers: Readonly<Record<string, string>>): void {
  if (hasStarted(response)) return;
  for (const [name, value] of Object.entries(headers)) {
    if ('raw' in response) response.header(name, value);
    else response.setHeader(name, value);
  }
}

/** Sends an answer as bytes, to which neither framework adds a charset. */
export function send(response: NestResponse, { status, headers, body = '' }: Answer): void {
  // Ending an answer that is half sent would make it look whole.
  if (hasStarted(response)) return void ('raw' in response ? response.raw : response).destroy();
  const bytes = Buffer.from(body);
  response.statusCode = status;
  setHeaders(response, { ...headers, 'Content-Length': String(bytes.length) });
  if ('raw' in response) response.send(bytes);
  else response.end(bytes);
}
