import { demand } from '../../result/errors.js';
import type { Result } from '../../result/result.js';
import { decidingKind, statusOf, type StatusOptions } from './status.js';

/** The options that the headers of a failure follow. */
export interface FailureOptions extends StatusOptions {
  /** The `WWW-Authenticate` header of a 401, such as `Bearer realm="orders"`. */
  readonly wwwAuthenticate?: string | undefined;
}

/** A `retryAfter` as its header and as a wait in seconds. Params are JSON, so a Date has become ISO text. */
function waitOf(retryAfter: unknown): { header: string; seconds: number }[] {
  const isText = typeof retryAfter === 'string';
  if (typeof retryAfter === 'number' || (isText && /^\d+(\.\d+)?$/.test(retryAfter))) {
    const seconds = Math.max(Math.ceil(Number(retryAfter)), 0);
    return Number.isSafeInteger(seconds) ? [{ header: String(seconds), seconds }] : [];
  }
  const time = isText && /^\d{4}-\d\d-\d\dT| GMT$/.test(retryAfter) ? Math.ceil(Date.parse(retryAfter) / 1000) : NaN;
  return isNaN(time) ? [] : [{ header: new Date(time * 1000).toUTCString(), seconds: time - Date.now() / 1000 }];
}

/** The headers that tell a client how to succeed next time (RFC 9110, sections 10.2.3, 11.6.1 and 12.5.3). */
export function failureHeaders(result: Result<unknown>, options: FailureOptions = {}): Record<string, string> {
  const kind = decidingKind(result);
  const errors = result.errors.filter((error) => error.kind === kind);
  const headers: Record<string, string> = {};
  if (kind === 'rateLimited' || kind === 'unavailable') {
    const [longest] = errors.flatMap(({ params }) => waitOf(params.retryAfter)).sort((a, b) => b.seconds - a.seconds);
    if (longest) headers['Retry-After'] = longest.header;
  }
  if (errors.some(({ code }) => code === 'unsupportedEncoding')) headers['Accept-Encoding'] = 'identity';
  const { wwwAuthenticate } = options;
  if (wwwAuthenticate !== undefined && statusOf(result, options) === 401) {
    demand(
      typeof wwwAuthenticate === 'string' && /^[!-~][ -~]*$/.test(wwwAuthenticate),
      `Give wwwAuthenticate as one line of ASCII, such as 'Bearer realm="orders"'.`,
    );
    headers['WWW-Authenticate'] = wwwAuthenticate;
  }
  return headers;
}
