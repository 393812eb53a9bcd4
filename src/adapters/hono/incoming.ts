import type { Context } from 'hono';
import { type BodySource, fetchIncoming, type Incoming, keptBody } from '../../http/adapter.js';
import type { Result } from '../../result/result-types.js';

/** A stream can be read once, and several validators may want it. */
const kept = new WeakMap<Request, Result<Uint8Array>>();

const fieldsOf = (form: FormData) =>
  Object.fromEntries(
    Array.from(new Set(form.keys()), (name) => {
      const values = form.getAll(name);
      return [name, values.length > 1 ? values : values[0]];
    }),
  );

/** Earlier middleware may have read the body, which Hono then holds in the form that was asked for. */
async function bodyOf({ req }: Context, fetched: Incoming): Promise<BodySource> {
  const earlier = kept.get(req.raw);
  if (earlier) return keptBody(earlier);
  const [first] = Object.keys(req.bodyCache);
  if (first === 'arrayBuffer' || first === 'blob') return { chunks: [new Uint8Array(await req.arrayBuffer())] };
  if (first === 'text' || first === 'json') return { text: await req.text() };
  if (first === 'formData') return { parsed: fieldsOf(await req.formData()) };

  function keep(bytes: Result<Uint8Array>): void {
    kept.set(req.raw, bytes);
    // Lets `c.req.text()` and its like work afterwards. Hono's type for the cache leaves out that it holds promises.
    if (bytes.isValid) req.bodyCache.arrayBuffer = Promise.resolve(bytes.value.slice().buffer) as never;
  }
  return { ...(await fetched.body()), keep };
}

/** The request of a context. */
export function honoIncoming(c: Context): Incoming {
  const fetched = fetchIncoming(c.req.raw);
  return { ...fetched, params: c.req.param(), body: () => bodyOf(c, fetched) };
}
