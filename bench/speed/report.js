import { readFileSync } from 'node:fs';
import { cpus, platform } from 'node:os';
import { table } from '../sections.js';
import { contenders } from './contenders.js';
import { formatTime } from './format.js';
import { targets } from './targets.js';
import { workloads } from './workloads.js';

const PEERS = ['zod', 'valibot', 'sury', 'ajv', 'arktype', 'class-validator', 'class-transformer'];

const versionOf = (name) =>
  JSON.parse(readFileSync(new URL(`../../node_modules/${name}/package.json`, import.meta.url), 'utf8')).version;

function timesTable({ times }, names) {
  const cell = (workload, contender) => {
    const time = times[workload][contender];
    if (time === undefined) return '';
    return time === Math.min(...Object.values(times[workload])) ? `**${formatTime(time)}**` : formatTime(time);
  };
  const rows = Object.entries(contenders).map(([name, { title }]) => [
    title,
    ...names.map((workload) => cell(workload, name)),
  ]);
  return table(
    ['', ...names.map((name) => workloads[name].title)],
    rows.filter((row) => row.slice(1).some(Boolean)),
  );
}

/** Each target beside what was measured, for the console. */
export const verdictsOf = (results) =>
  table(
    ['Case', 'Target', 'Measured', 'Met'],
    targets.map(({ title, goal, judge }) => [title, goal, judge(results).figure, judge(results).met ? 'yes' : 'no']),
  );

/** The parts of docs/performance.md and of the README that a run writes. */
export function sectionsOf(results) {
  const { times, startup } = results;
  const headline = ['hand-written', 'verdict', 'zod-compiled', 'zod', 'class-validator'];
  return {
    machine:
      `Measured on Node ${process.versions.node}, ${platform()}, ${cpus().length} cores of ${cpus()[0].model.trim()}, against ` +
      `${PEERS.map((name) => `${name} ${versionOf(name)}`).join(', ')}.`,
    orders: timesTable(results, ['order', 'errors', 'check', 'lines1k', 'lines10k']),
    others: timesTable(results, ['everyday', 'standard', 'optional', 'query', 'flat', 'many']),
    startup: table(
      ['', 'What it does', 'Import', 'Declare the order and parse it once'],
      Object.entries(startup).map(([name, { importMs, firstCallMs }]) => [
        contenders[name].title,
        contenders[name].does,
        `${importMs.toFixed(0)} ms`,
        `${firstCallMs.toFixed(1)} ms`,
      ]),
    ),
    headline: table(
      ['An order with 5 lines', 'Valid', 'Three errors'],
      headline.map((name) => [contenders[name].title, formatTime(times.order[name]), formatTime(times.errors[name])]),
    ),
  };
}
