import { demand } from '../../result/errors.js';
import type { Result } from '../../result/result.js';
import type { Eventually } from '../eventually.js';
import { type Reader, readWebStream } from './body-bytes.js';
import type { Upload } from './uploads.js';

/** A body that is yet to be read, or what a framework's own parser made of it. */
export type BodySource = (
  | { readonly read: Reader }
  | { readonly bytes: Uint8Array }
  /** What the framework has decoded as UTF-8. */
  | { readonly text: string }
  /** JSON that `decodeJson` has read from `size` bytes, and that the application may have changed since. */
  | { readonly json: unknown; readonly size: number }
  | { readonly refused: Result<never> }
  /** `uploads` are the files that the parser keeps apart from the other fields. */
  | { readonly parsed: unknown; readonly uploads?: readonly Upload[] }
) & {
  /** The framework has undone the Content-Encoding. */
  readonly isInflated?: boolean;
};

/** A request, as any framework can show it. */
export interface Incoming {
  /** Whole or from the path on, with its query still escaped. */
  readonly url: string;
  /** Under names in lower case. */
  readonly headers: Readonly<Record<string, string | string[] | undefined>>;
  /** Gives one header, where listing them all is slow. */
  lookUp?(name: string): string | undefined;
  readonly params?: unknown;
  /** Called only when the body is to be checked. */
  body(): Eventually<BodySource>;
}

type WithHeaders = Pick<Incoming, 'headers' | 'lookUp'>;

/** A header's value as one text. */
export function headerOf(request: WithHeaders, name: string): string | undefined {
  const value = request.lookUp ? request.lookUp(name) : request.headers[name];
  return Array.isArray(value) ? value.join(', ') : value;
}

/** Whether a body is compressed, or says so. */
export function isEncoded(request: WithHeaders): boolean {
  const encoding = headerOf(request, 'content-encoding');
  return !!encoding && encoding.toLowerCase() !== 'identity';
}

/** The body of a request that has none. */
export const NO_BODY: BodySource = { bytes: /* @__PURE__ */ new Uint8Array(0) };

/** A Fetch request. */
export class FetchIncoming implements Incoming {
  constructor(protected readonly request: Request) {
    demand(
      typeof request?.headers?.get === 'function',
      "Expected a Fetch Request. For a framework's own request, use its adapter.",
    );
  }

  get url(): string {
    return this.request.url;
  }
  get headers(): Incoming['headers'] {
    return Object.fromEntries(this.request.headers);
  }
  lookUp(name: string): string | undefined {
    return this.request.headers.get(name) ?? undefined;
  }
  body(): Eventually<BodySource> {
    const { body, bodyUsed } = this.request;
    demand(!bodyUsed && !body?.locked, 'The body has been read already. Pass request.clone().');
    return body ? { read: (options) => readWebStream(body, options) } : NO_BODY;
  }
}

/** The body that an earlier check has read, or its reason for not doing so. */
export const keptBody = (bytes: Result<Uint8Array>): BodySource =>
  bytes.isValid ? { bytes: bytes.value } : { refused: bytes as Result<never> };
