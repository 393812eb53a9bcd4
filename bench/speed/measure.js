import { fork } from 'node:child_process';
import { contenders } from './contenders.js';

// The same code runs up to a quarter faster in one process than in the next, as V8 optimises it differently.
const PROCESSES = 5;
const ROUNDS = 3;
const ROUND_MS = 100;
const WARM_UP_MS = 500;

const quantile = (values, share) => [...values].sort((a, b) => a - b)[Math.floor(values.length * share)];
const median = (values) => quantile(values, 0.5);

async function start(name, workload, extraFlags = []) {
  const { module = name, flags = [] } = contenders[name];
  const child = fork(new URL('worker.js', import.meta.url), [module, workload], {
    execArgv: [...flags, ...extraFlags],
  });
  const reply = () =>
    new Promise((resolve, reject) => {
      const died = () => reject(new Error(`${name} failed on the workload ${workload}.`));
      child.once('exit', died).once('message', (message) => (child.off('exit', died), resolve(message)));
    });
  const ask = (...request) => (child.send(request), reply());
  const startup = await reply();
  return { name, startup, ask, stop: () => ask('finish').then(() => child.disconnect()) };
}

/** Times one fresh process for each contender. Their rounds take turns, so that drift hits all alike. */
async function timeProcesses(workload, names, rounds) {
  const workers = [];
  for (const name of names) workers.push(await start(name, workload));
  for (const worker of workers) await worker.ask('round', WARM_UP_MS);
  for (let round = 0; round < ROUNDS; round++) {
    for (const worker of workers) rounds[worker.name].push(await worker.ask('round', ROUND_MS));
  }
  for (const worker of workers) await worker.stop();
}

/** The nanoseconds for one input, by contender: the lower quartile, as a busy host can slow half of all rounds. */
export async function timeWorkload(workload, names) {
  const rounds = Object.fromEntries(names.map((name) => [name, []]));
  for (let count = 0; count < PROCESSES; count++) await timeProcesses(workload, names, rounds);
  return Object.fromEntries(names.map((name) => [name, quantile(rounds[name], 0.25)]));
}

/** The bytes that verdict-dto allocates for one input. */
export async function measureAllocation(workload) {
  const worker = await start('verdict', workload, [
    '--expose-gc',
    '--min-semi-space-size=64',
    '--max-semi-space-size=64',
  ]);
  await worker.ask('round', WARM_UP_MS);
  const bytes = await worker.ask('allocated');
  await worker.stop();
  return bytes;
}

/** The median milliseconds to import a contender, and to declare the order and parse it once, over fresh processes. */
export async function timeStartup(name) {
  const runs = [];
  for (let count = 0; count < 5; count++) {
    const worker = await start(name, 'order');
    runs.push(worker.startup);
    await worker.stop();
  }
  return { importMs: median(runs.map((run) => run.importMs)), firstCallMs: median(runs.map((run) => run.firstCallMs)) };
}
