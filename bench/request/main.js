// What a whole request costs a server, with this package and in the framework's own way.
//
// Each side is a process of its own on loopback. Both are warmed up and then take turns; a figure is the median, over
// the rounds, of the ratio of their CPU times. Arguments choose rows, as in `npm run bench:request -- hono post`.
// A run of all rows writes its figures into the docs.
import assert from 'node:assert/strict';
import { fork } from 'node:child_process';
import { once } from 'node:events';
import { table, writeSections } from '../sections.js';
import { load, requestOf } from './client.js';
import { rows } from './orders.js';

const ROUNDS = 41;

/** The highest ratio that each workload may have. */
const FRAMEWORKS = {
  fastify: {
    against: 'Fastify with its own JSON schemas',
    limits: { post: 1.25, list: 1.25, search: 1.25, plain: 1.05, rows: 1.1 },
  },
  hono: { against: 'Hono with `z.compile`', limits: { post: 1.25, list: 1.25, search: 1.25 } },
  express: { against: 'Express with `express.json()` and `z.compile`', limits: { post: 1, list: 1.2, search: 1 } },
  nest: { against: 'Nest with `ValidationPipe`', limits: { post: 0.8, list: 1.1 } },
};

const SEARCH = { search: 'green tea', page: 2, size: 20, inStock: true };

/** `plain` (one order) and `rows` (50) are routes that use nothing of this package, with the plugin and without. */
const WORKLOADS = {
  post: {
    title: 'Posted order',
    method: 'POST',
    path: '/orders',
    bodies: rows,
    answer: rows[0],
    warmUp: 10_000,
    round: 500,
  },
  list: {
    title: 'List of 50',
    method: 'GET',
    path: '/orders',
    bodies: [undefined],
    answer: rows,
    warmUp: 3000,
    round: 200,
  },
  search: {
    title: 'Query',
    method: 'GET',
    path: `/search?${new URLSearchParams(SEARCH)}`,
    bodies: [undefined],
    answer: SEARCH,
    warmUp: 10_000,
    round: 500,
  },
  plain: {
    title: 'Plain route',
    method: 'GET',
    path: '/plain',
    bodies: [undefined],
    answer: rows[0],
    warmUp: 10_000,
    round: 1000,
  },
  rows: {
    title: 'Plain list',
    method: 'GET',
    path: '/rows',
    bodies: [undefined],
    answer: rows,
    warmUp: 3000,
    round: 200,
  },
};

async function start(framework, side) {
  const env = { ...process.env, NODE_ENV: 'production' };
  const child = fork(new URL('server.js', import.meta.url), [framework, side], { env, execArgv: ['--expose-gc'] });
  const died = once(child, 'exit').then(() => Promise.reject(new Error(`${framework} (${side}) has stopped.`)));
  const reply = async () => (await Promise.race([once(child, 'message'), died]))[0];
  const ask = (message) => () => (child.send(message), reply());
  return { port: await reply(), cpuTime: ask('time'), collect: ask('collect'), stop: () => child.disconnect() };
}

/** Both sides must give the same data, and refuse a bad order. */
async function verify({ port }, { method, path, bodies: [body], answer }) {
  const headers = { 'content-type': 'application/json' };
  const send = (data) => fetch(`http://127.0.0.1:${port}${path}`, { method, headers, body: JSON.stringify(data) });
  assert.deepEqual(await (await send(body)).json(), answer);
  if (body) assert.equal((await send({ ...body, age: 7 })).status, 400);
}

const median = (numbers) => numbers.toSorted((a, b) => a - b)[numbers.length >> 1];

/** Microseconds of CPU time for a request on each side, and their ratio. */
async function measure(servers, workload) {
  const { method, path, bodies, warmUp, round } = workload;
  const requests = bodies.map((body) => requestOf(`${method} ${path}`, body));
  for (const server of servers) {
    await verify(server, workload);
    // Node's own code gets slower after full collections in an idle process. Every real server has had those, but here
    // only the side that loads more code might have.
    for (let turn = 0; turn < 4; turn++) {
      await load(server.port, requests, 50);
      await server.collect();
    }
    await load(server.port, requests, warmUp);
  }
  const times = [[], []];
  for (let turn = 0; turn < ROUNDS; turn++) {
    for (const side of turn % 2 ? [1, 0] : [0, 1]) {
      const before = await servers[side].cpuTime();
      await load(servers[side].port, requests, round);
      times[side].push(((await servers[side].cpuTime()) - before) / round);
    }
  }
  const [ours, theirs] = times;
  return { ours: median(ours), theirs: median(theirs), ratio: median(ours.map((time, turn) => time / theirs[turn])) };
}

const words = process.argv.slice(2);
const unknown = words.find((word) => !Object.hasOwn({ ...FRAMEWORKS, ...WORKLOADS }, word));
assert(!unknown, `Choose from ${Object.keys({ ...FRAMEWORKS, ...WORKLOADS }).join(', ')}.`);
const isChosen = (name, among) => words.includes(name) || !words.some((word) => word in among);

const lines = [];
const ratios = [];
for (const [framework, { against, limits }] of Object.entries(FRAMEWORKS)) {
  if (!isChosen(framework, FRAMEWORKS)) continue;
  const servers = await Promise.all([start(framework, 'ours'), start(framework, 'theirs')]);
  const row = { against };
  for (const [name, limit] of Object.entries(limits)) {
    if (!isChosen(name, WORKLOADS)) continue;
    const { ours, theirs, ratio } = await measure(servers, WORKLOADS[name]);
    if (ratio > limit) process.exitCode = 1;
    row[name] = ratio.toFixed(2);
    const verdict = `${limit.toFixed(2)}${ratio > limit ? ', missed' : ''}`;
    lines.push([against, name, `${ours.toFixed(0)} µs`, `${theirs.toFixed(0)} µs`, row[name], verdict]);
  }
  ratios.push(row);
  for (const server of servers) server.stop();
}
console.log(table(['Against', 'Request', 'Ours', 'Theirs', 'Ratio', 'Limit'], lines));

const section = (names) => ({
  request: table(
    ['Against', ...names.map((name) => WORKLOADS[name].title)],
    ratios.map((row) => [row.against, ...names.map((name) => row[name] ?? '')]),
  ),
});
if (!words.length) {
  await writeSections('docs/performance.md', section(Object.keys(WORKLOADS)));
  await writeSections('README.md', section(['post', 'list']));
}
