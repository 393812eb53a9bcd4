// One scenario in a process of its own. It prints the bytes in use after its first calls and after all of them.
import { setImmediate } from 'node:timers/promises';
import { scenarios } from './scenarios.js';

let wasmMemory;
const { instantiate } = WebAssembly;
WebAssembly.instantiate = async (...args) => {
  const made = await instantiate(...args);
  wasmMemory = Object.values((made.instance ?? made).exports).find((value) => value instanceof WebAssembly.Memory);
  return made;
};

/** Wasm memory starts with megabytes to spare, so its size would hide a leak. The last byte ever written does not. */
const wasmBytes = () => (wasmMemory ? new Uint8Array(wasmMemory.buffer).findLastIndex(Boolean) : 0);

async function measure() {
  // V8 keeps the source of generated functions for some collections after their last use.
  for (let count = 0; count < 10; count++) {
    await setImmediate();
    globalThis.gc();
  }
  return { heap: process.memoryUsage().heapUsed, wasm: wasmBytes() };
}

const { first, last, start } = scenarios[process.argv[2]];
const call = await start();
const readings = [];
for (let n = 0; n <= last; n++) {
  if (n === first || n === last) readings.push(await measure());
  // After the last reading too, so that what the calls use is still alive during it.
  call(n);
}
console.log(JSON.stringify(readings));
