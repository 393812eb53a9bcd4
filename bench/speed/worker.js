// One contender on one workload, in a process of its own. It checks the answers, then times a round for each message.
import assert from 'node:assert/strict';
import { Bench } from 'tinybench';
import { toInstance } from './contenders/classes.js';
import { workloads } from './workloads.js';

const [moduleName, workloadName] = process.argv.slice(2);
const workload = workloads[workloadName];
const prepare = workload.shape === 'check' ? toInstance : (input) => input;
const plainInputs = workload.inputs();
const inputs = plainInputs.map(prepare);

const importStart = performance.now();
const { shapes } = await import(`./contenders/${moduleName}.js`);
const firstCallStart = performance.now();
const run = await shapes[workload.shape]();
run(inputs[0], () => {}, 0);
const startup = { importMs: firstCallStart - importStart, firstCallMs: performance.now() - firstCallStart };

function answerTo(input, n) {
  const paths = new Set();
  const value = run(
    input,
    (path) => paths.add(typeof path === 'string' ? path.slice(1).replaceAll('/', '.') : path.join('.')),
    n,
  );
  return { value: value && JSON.parse(JSON.stringify(value)), paths: [...paths].sort() };
}

inputs.forEach((input, n) => {
  const expected = workload.errors
    ? { value: undefined, paths: workload.errors(n) }
    : { value: workload.expected?.(n) ?? plainInputs[n], paths: [] };
  assert.deepEqual(answerTo(input, n), expected);
});

let consumed = 0;
const outputs = new Array(inputs.length);
const report = (path, message) => void (consumed += path.length + message.length);

function pass() {
  for (let n = 0; n < inputs.length; n++) outputs[n] = run(inputs[n], report, n);
}

/** Nanoseconds for one input. A sample is several passes, so that reading the clock does not count. */
function timeRound(milliseconds) {
  const passes = Math.ceil(inputs.length / 16);
  const bench = new Bench({ time: milliseconds, iterations: 5, warmup: false, throws: true });
  bench.add(
    'round',
    () => {
      for (let count = 0; count < passes; count++) pass();
    },
    { async: false },
  );
  const [task] = bench.runSync();
  return (task.result.latency.mean * 1e6) / (passes * inputs.length);
}

/** The bytes that one call allocates, garbage included. The young generation is made large enough to hold them. */
function allocated() {
  globalThis.gc();
  const before = process.memoryUsage().heapUsed;
  pass();
  return (process.memoryUsage().heapUsed - before) / inputs.length;
}

const requests = {
  round: timeRound,
  allocated,
  // Last, so that a shape that no timed input has cannot slow the rounds.
  finish() {
    if (workload.spoil)
      assert.deepEqual(
        answerTo(prepare({ ...plainInputs[0], ...workload.spoil }), 0).paths,
        Object.keys(workload.spoil),
      );
    return consumed + outputs.length;
  },
};

process.on('message', ([name, argument]) => process.send(requests[name](argument)));
process.send(startup);
