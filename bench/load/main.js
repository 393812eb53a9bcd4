// Puts a fixed load on the orders sample, and fails on a wrong answer or on memory that grows.
import { fork } from 'node:child_process';
import { once } from 'node:events';
import { cpus } from 'node:os';
import { fileURLToPath } from 'node:url';
import { table, writeSections } from '../sections.js';
import { createClient } from './client.js';
import { visit } from './visit.js';

const CONNECTIONS = 16;
const VISITS_A_ROUND = 1000;
const WARM_UP_ROUNDS = 2;
const ROUNDS = 6;
const MIB = 2 ** 20;
/** Over these rounds that is 10 bytes a request, less than any object takes. */
const MAX_GROWTH = MIB;

async function startServer() {
  const server = fork('samples/orders-api/main.ts', {
    cwd: fileURLToPath(new URL('../..', import.meta.url)),
    execArgv: ['--expose-gc', '--max-old-space-size=256', '--import', 'tsx', '--import', './bench/load/probe.js'],
    env: { ...process.env, PORT: '0' },
    stdio: ['ignore', 'pipe', 'inherit', 'ipc'],
  });
  let output = '';
  for await (const chunk of server.stdout.iterator({ destroyOnReturn: false })) {
    const port = /Listening on http:\/\/127\.0\.0\.1:(\d+)\s/.exec((output += chunk))?.[1];
    if (port) return { server, port: Number(port) };
  }
  throw new Error('The sample ended before it listened.');
}

const total = (counts) => [...counts.values()].reduce((sum, count) => sum + count, 0);

/** The server's memory after the warm-up, and after each round from then on. */
async function runRounds(server, client) {
  const readings = [];
  let visits = 0;
  for (let round = 1; round <= WARM_UP_ROUNDS + ROUNDS; round++) {
    const keepVisiting = async () => {
      while (visits < round * VISITS_A_ROUND) await visit(client, visits++);
    };
    await Promise.all(Array.from({ length: CONNECTIONS }, keepVisiting));
    if (round < WARM_UP_ROUNDS) continue;
    server.send('memory');
    const [memory] = await once(server, 'message');
    readings.push({ requests: total(client.counts), ...memory });
  }
  return readings;
}

const whole = (number) => number.toLocaleString('en');
const inMib = (bytes) => `${(bytes / MIB).toFixed(1)} MiB`;
const held = ({ heapUsed, external }) => heapUsed + external;

function report({ counts, wrong }, readings, growth) {
  const outcomes = [...counts].sort();
  return [
    `${whole(total(counts))} requests over ${CONNECTIONS} connections got ${wrong.length} wrong answers. ` +
      `After the warm-up, heap and buffers changed by ${whole(Math.round(growth / 1024))} KiB. ` +
      `Node ${process.versions.node} on ${cpus().length} cores of ${cpus()[0].model.trim()}.`,
    table(['Answer', ...outcomes.map(([status]) => status)], [['Requests', ...outcomes.map(([, n]) => whole(n))]]),
    table(
      ['After requests', 'Heap', 'Buffers and WebAssembly', 'Resident'],
      [readings[0], readings.at(-1)].map(({ requests, heapUsed, external, rss }) => [
        whole(requests),
        ...[heapUsed, external, rss].map(inMib),
      ]),
    ),
  ].join('\n\n');
}

const { server, port } = await startServer();
const client = createClient(port);
try {
  const readings = await runRounds(server, client);
  const growth = held(readings.at(-1)) - held(readings[0]);
  const results = report(client, readings, growth);
  console.log([results, ...client.wrong.slice(0, 20)].join('\n'));
  if (client.wrong.length || growth > MAX_GROWTH) process.exitCode = 1;
  await writeSections('docs/load.md', { results });
} finally {
  client.close();
  server.kill();
}
