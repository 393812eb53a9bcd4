import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';

export const root = fileURLToPath(new URL('../..', import.meta.url));

// Vitest sets NODE_ENV to `test`, which a user's shell does not have.
const env = { ...process.env, NODE_ENV: undefined, NEXT_TELEMETRY_DISABLED: '1', NO_COLOR: '1' };
const offline = { ...env, NODE_OPTIONS: `--import=${new URL('offline.js', import.meta.url)}` };

async function execute(options, command, args) {
  try {
    return (await promisify(execFile)(command, args, options)).stdout;
  } catch (error) {
    throw new Error(`${error.message}\n${error.stdout}`, { cause: error });
  }
}

/** Runs a command that may use the registry, and gives what it printed. */
export const run = (cwd, command, ...args) => execute({ cwd, env }, command, args);

/** Runs a script of a project. */
export const runScript = (cwd, script) => execute({ cwd, env: offline }, 'npm', ['run', script]);

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await new Promise((resolve) => server.close(resolve));
  return port;
}

/** Starts a script that serves a project, and waits until it prints its address. */
export async function serve(cwd, script, hostFlag) {
  const port = await freePort();
  const origin = `http://127.0.0.1:${port}`;
  const args = ['run', script, '--', hostFlag, '127.0.0.1', '--port', String(port)];
  // In a group of its own, so that the processes which npm starts end with it.
  const child = spawn('npm', args, { cwd, env: offline, detached: true });
  const closed = once(child, 'close');
  let output = '';
  await new Promise((resolve, reject) => {
    child.stderr.on('data', (chunk) => (output += chunk));
    child.stdout.on('data', (chunk) => (output += chunk).includes(origin) && resolve());
    closed.then(() => reject(new Error(`npm run ${script} ended before it listened:\n${output}`)), reject);
  });
  return {
    origin,
    async stop() {
      process.kill(-child.pid);
      await closed;
    },
  };
}
