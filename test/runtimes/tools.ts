import { execFile } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';

/** Each tool's npm package, its version, and the command that it brings. */
export const tools = {
  'Node 22': ['node', '22.23.3', 'node'],
  'Node 24': ['node', '24.21.0', 'node'],
  Bun: ['bun', '1.5.0', 'bun'],
  Deno: ['deno', '2.9.6', 'deno'],
  workerd: ['workerd', '1.20261211.1', 'workerd'],
  'TypeScript 5.9': ['typescript', '5.9.3', 'tsc'],
  'TypeScript 7': ['typescript', '7.1.2', 'tsc'],
};

const env = { ...process.env, NODE_OPTIONS: '', NO_COLOR: '1', DO_NOT_TRACK: '1', DENO_NO_UPDATE_CHECK: '1' };

/** Runs a command to its end, and gives what it printed. */
export async function run(cwd, command, ...args) {
  try {
    return (await promisify(execFile)(command, args, { cwd, env })).stdout;
  } catch (error) {
    throw new Error(`${error.message}\n${error.stdout}`, { cause: error });
  }
}

/** Installs a tool in a folder of its own, where it shadows no other, and gives the path of its command. */
export async function install(parent, tool) {
  const [name, version, command] = tools[tool];
  const folder = join(parent, `${name}-${version}`);
  mkdirSync(folder);
  // The install script puts the binary for this platform in place.
  const manifest = { private: true, dependencies: { [name]: version }, allowScripts: { [name]: true } };
  writeFileSync(join(folder, 'package.json'), JSON.stringify(manifest));
  await run(folder, 'npm', 'install', '--no-audit', '--prefer-offline');
  return join(folder, 'node_modules/.bin', command);
}
