import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { table, writeSections } from '../sections.js';
import { scenarios } from './scenarios.js';

const MIB = 2 ** 20;
const worker = fileURLToPath(new URL('worker.js', import.meta.url));
const count = (number) => number.toLocaleString('en');

const rows = Object.entries(scenarios).map(([name, { title, first, last, grows = false }]) => {
  console.log(`${title}...`);
  const [before, after] = JSON.parse(execFileSync(process.execPath, ['--expose-gc', worker, name]));
  // With code being compiled and dropped all the time, the heap moves by a tenth or so from run to run.
  const grew = after.heap > before.heap * 1.25 || after.wasm > before.wasm * 1.1;
  if (grew !== grows) process.exitCode = 1;
  const change = (kind) =>
    after[kind] ? `${(before[kind] / MIB).toFixed(2)} → ${(after[kind] / MIB).toFixed(2)}` : '';
  return [title, `${count(first)} → ${count(last)}`, change('heap'), change('wasm'), grew ? 'grows' : 'flat'];
});

const memory = `${table(['Calls with', 'Calls made', 'Heap, MiB', 'Wasm, MiB', 'Memory'], rows)}

Measured on Node ${process.versions.node}, ${process.platform} ${process.arch}.`;
console.log(memory);
await writeSections('docs/performance.md', { memory });
