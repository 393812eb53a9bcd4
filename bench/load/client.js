import { once } from 'node:events';
import { Agent, request } from 'node:http';

const TIMEOUT = 30_000;

/** A client of the server on this port of 127.0.0.1, which counts its answers by status and notes the wrong ones. */
export function createClient(port) {
  const agent = new Agent({ keepAlive: true });
  const counts = new Map();
  const wrong = [];
  const count = (key) => counts.set(key, (counts.get(key) ?? 0) + 1);

  function open(line, headers) {
    const [method, path] = line.split(' ');
    const sent = request({ host: '127.0.0.1', port, agent, method, path, headers, timeout: TIMEOUT });
    return sent.on('timeout', () => sent.destroy(new Error(`${line} got no answer.`)));
  }

  return {
    counts,
    wrong,
    close: () => agent.destroy(),

    /** Sends a request. `expected` is its status, and for a failure the code of the first error too. */
    async expect(expected, line, body, headers) {
      const sent = open(line, { 'content-type': 'application/json', ...headers });
      sent.end(typeof body === 'string' || Buffer.isBuffer(body) ? body : JSON.stringify(body));
      const [response] = await once(sent, 'response');
      const text = Buffer.concat(await response.toArray()).toString();
      const data = /json/.test(response.headers['content-type']) ? JSON.parse(text) : {};
      const actual = [response.statusCode, data.errors?.[0].code].filter(Boolean).join(' ');
      count(String(response.statusCode));
      if (actual !== expected) wrong.push(`${line.slice(0, 60)}: expected ${expected}, got ${actual}`);
      return data;
    },

    /** Starts an upload, and hangs up in the middle of it. */
    async hangUp(line) {
      const sent = open(line, { 'content-type': 'application/json', 'content-length': 100_000 });
      const closed = new Promise((resolve) => sent.on('error', () => {}).on('close', resolve));
      sent.write(Buffer.alloc(50_000, ' '), () => sent.destroy());
      await closed;
      count('broken off');
    },
  };
}
