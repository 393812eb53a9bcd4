// 100 DTOs to a Response, against a hand-written `map` and `JSON.stringify`. Fails when a ratio is below its threshold.
import { execFileSync } from 'node:child_process';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import ts from 'typescript';
import { table, writeSections } from '../sections.js';

const THRESHOLDS = { dates: 1.25, plain: 0.8 };
const TITLES = { dates: 'Two dates each', plain: 'No dates' };
const PROCESSES = 3;

const here = (path) => new URL(path, import.meta.url);

function compiled(mode) {
  const compilerOptions = { target: 'es2022', module: 'esnext', experimentalDecorators: mode === 'legacy' };
  const file = here(`../../build/bench-write/${mode}.js`);
  mkdirSync(new URL('.', file), { recursive: true });
  writeFileSync(file, ts.transpileModule(readFileSync(here('dtos.ts'), 'utf8'), { compilerOptions }).outputText);
  return file.href;
}

/** The lower quartile, as a busy host can slow half of all rounds. */
const typical = (rounds) => rounds.sort((a, b) => a - b)[Math.floor(rounds.length / 4)];

const rows = ['legacy', 'standard'].flatMap((mode) => {
  const args = [fileURLToPath(here('worker.js')), compiled(mode)];
  const runs = Array.from({ length: PROCESSES }, () => JSON.parse(execFileSync(process.execPath, args))).flat();
  return Object.entries(THRESHOLDS).map(([workload, threshold]) => {
    const [hand, ...ours] = ['hand', 'returns', 'unnamed'].map((name) =>
      typical(runs.flatMap((run) => (run.workload === workload && run.name === name ? run.rounds : []))),
    );
    const ratios = ours.map((time) => hand / time);
    if (ratios.some((ratio) => ratio < threshold)) {
      console.error(`${TITLES[workload]}, ${mode} decorators: below ${threshold}.`);
      process.exitCode = 1;
    }
    return [TITLES[workload], mode, `${hand.toFixed(0)} µs`, ...ratios.map((ratio) => ratio.toFixed(2))];
  });
});
const write = table(['100 DTOs', 'Decorators', 'By hand', '`returns`', 'No class named'], rows);
console.log(write);
await writeSections('docs/performance.md', { write });
