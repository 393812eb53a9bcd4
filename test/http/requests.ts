export const FORM = 'application/x-www-form-urlencoded';

/** A POST with exactly this type, or none. */
export function post(body, type?, headers?) {
  const bytes = typeof body === 'string' ? new TextEncoder().encode(body) : body;
  const init = { method: 'POST', body: bytes, duplex: 'half' };
  return new Request('http://shop.test/', { ...init, headers: { ...(type && { 'content-type': type }), ...headers } });
}

/** A GET with this query. */
export const get = (query) => new Request(`http://shop.test/?${query}`);

/** A POST of these fields, as the runtime writes a multipart form. */
export function multipart(fields) {
  const body = new FormData();
  for (const [name, value] of fields) body.append(name, value);
  return new Request('http://shop.test/', { method: 'POST', body });
}

/** The messages of a Result as `code property`. */
export const codes = (result) => result.messages.map(({ code, property }) => `${code} ${property}`.trim());
