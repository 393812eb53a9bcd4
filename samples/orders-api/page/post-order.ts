/** An HTTP answer, as the page shows it. */
export interface Answer {
  readonly ok: boolean;
  readonly status: string;
  readonly headers: readonly (readonly [name: string, value: string])[];
  /** The body as JSON data, or as text when it is none. */
  readonly data: unknown;
}

const TRANSPORT_HEADERS = ['connection', 'content-length', 'date', 'etag', 'keep-alive'];

function dataOf(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return text;
  }
}

/** Sends an order. Gives nothing when the server cannot be reached. */
export async function postOrder(order: object, language: string): Promise<Answer | undefined> {
  const headers = { 'Content-Type': 'application/json', 'Accept-Language': language };
  const body = JSON.stringify(order);
  try {
    const response = await fetch('/orders', { method: 'POST', headers, body });
    return {
      ok: response.ok,
      status: `${response.status} ${response.statusText}`,
      headers: [...response.headers].filter(([name]) => !TRANSPORT_HEADERS.includes(name)),
      data: dataOf(await response.text()),
    };
  } catch {
    return undefined;
  }
}
