import type { Context, HonoRequest } from 'hono';
import { after, type BodySource, type Eventually, FetchIncoming, keptBody } from '../../http/adapter.js';
import { isJsonType } from '../../http/request/media-type.js';
import { fileOf } from '../../http/request/nest.js';
import { refuseUnreadable } from '../../http/request/refusals.js';
import { type Result, resultOf } from '../../result/result.js';
import { framedRequest, readFramed } from './node-server.js';

/** A stream can be read once, and several validators may want it. */
const KEPT = Symbol('verdict-dto.body');
type Keeper = HonoRequest & { [KEPT]?: Result<Uint8Array> };

const reread = (method: 'json' | 'text' | 'arrayBuffer' | 'blob' | 'formData') =>
  async function (this: Keeper) {
    const headers = { 'content-type': this.header('content-type') ?? '' };
    return new Response(this[KEPT]!.unwrap() as BodyInit, { headers })[method]() as Promise<never>;
  };
const [json, text, arrayBuffer, blob, formData] = /* @__PURE__ */ (
  ['json', 'text', 'arrayBuffer', 'blob', 'formData'] as const
).map(reread);

/** Lets `c.req.text()` and its like work afterwards. Hono's own body cache differs between its versions. */
function keep(req: Keeper, body: Result<Uint8Array>): Result<Uint8Array> {
  req[KEPT] = body;
  if (!body.isValid) return body;
  req.json = json!;
  req.text = text!;
  req.arrayBuffer = arrayBuffer!;
  req.blob = blob!;
  req.formData = formData!;
  // For `cloneRawRequest` and `c.req.bytes`, in the versions that have them. A thenable copies the bytes only on demand.
  if (!('cachedBody' in (req as object))) {
    const then: Promise<ArrayBuffer>['then'] = (...callbacks) => req.arrayBuffer().then(...callbacks);
    req.bodyCache.arrayBuffer = { then } as never;
  }
  return body;
}

/** The bytes of a `File` can be read only by waiting, so those of a JSON upload are fetched ahead of the check. */
const withBytes = async (value: string | File) =>
  typeof value !== 'string' && isJsonType(value.type)
    ? fileOf(new Uint8Array(await value.arrayBuffer()), value.name, value.type)
    : value;

async function fieldsOf(form: FormData): Promise<object> {
  const fields = new Map<string, unknown[]>();
  for (const [name, value] of form) {
    if (!fields.has(name)) fields.set(name, []);
    fields.get(name)!.push(await withBytes(value));
  }
  return Object.fromEntries(Array.from(fields, ([name, values]) => [name, values.length > 1 ? values : values[0]]));
}

/** Earlier middleware has read the body, which Hono then holds in the form that was asked for. */
async function cachedBody(req: HonoRequest, form: string): Promise<BodySource> {
  try {
    if (form === 'text') return { text: await req.text() };
    if (form === 'json') return { text: JSON.stringify(await req.json()) };
    if (form === 'formData') return { parsed: await fieldsOf(await req.formData()) };
    return { bytes: new Uint8Array(await (form === 'blob' ? await req.blob() : req).arrayBuffer()) };
  } catch {
    return { refused: refuseUnreadable({}) };
  }
}

const CACHED_FORMS = ['text', 'json', 'formData', 'blob', 'arrayBuffer'];

/** The request of a context. */
export class HonoIncoming extends FetchIncoming {
  constructor(private readonly c: Context) {
    super(c.req.raw);
  }

  /** Read on demand, because older Hono throws for a parameter that is not UTF-8. */
  get params(): unknown {
    return this.c.req.param();
  }

  override body(): Eventually<BodySource> {
    const req: Keeper = this.c.req;
    const earlier = req[KEPT];
    if (earlier) return keptBody(earlier);
    const form = Object.keys(req.bodyCache).find((key) => CACHED_FORMS.includes(key));
    if (form) return cachedBody(req, form);

    // `readBody` refuses a Content-Length over `maxBytes` before it calls this reader.
    const framed = framedRequest(this.c);
    if (framed && !req.raw.bodyUsed) {
      const take = (bytes: Uint8Array) => keep(req, resultOf(bytes, []));
      return { read: (options) => readFramed(req.raw, framed, take, () => keep(req, refuseUnreadable(options))) };
    }
    return after(super.body(), (source) =>
      'read' in source ? { read: (options) => source.read(options).then((body) => keep(req, body)) } : source,
    );
  }
}
