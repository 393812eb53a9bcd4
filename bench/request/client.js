// A client on bare sockets, so that it leaves the processor to the server.
import { connect } from 'node:net';

const CONNECTIONS = 16;

/** The bytes of a request. */
export function requestOf(line, data) {
  const body = data === undefined ? '' : JSON.stringify(data);
  const headers = body && `content-type: application/json\r\ncontent-length: ${Buffer.byteLength(body)}\r\n`;
  return Buffer.from(`${line} HTTP/1.1\r\nhost: 127.0.0.1\r\naccept: */*\r\n${headers}\r\n${body}`);
}

/** Sends requests over one connection, each after the answer to the last, for as long as `take` gives one. */
function converse(port, take) {
  return new Promise((resolve, reject) => {
    const socket = connect(port, '127.0.0.1').on('error', reject);
    let missing = 0;
    function ask() {
      const request = take();
      if (request) socket.write(request);
      else socket.end(resolve);
    }
    socket.on('connect', ask).on('data', (chunk) => {
      if (!missing) {
        const head = chunk.latin1Slice(0, chunk.indexOf('\r\n\r\n') + 4);
        const length = /^content-length: (\d+)/im.exec(head)?.[1];
        if (!head.startsWith('HTTP/1.1 200') || !length) return socket.destroy(new Error(`Unexpected: ${head}`));
        missing = head.length + Number(length);
      }
      missing -= chunk.length;
      if (!missing) ask();
    });
  });
}

/** Sends `count` requests, in rotation, and fails on any answer but a 200. */
export async function load(port, requests, count) {
  const take = () => count-- > 0 && requests[count % requests.length];
  await Promise.all(Array.from({ length: CONNECTIONS }, () => converse(port, take)));
}
