import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { connect, createServer } from 'node:net';
import { setTimeout } from 'node:timers/promises';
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

/** A port that nothing listens on. */
export async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await new Promise((resolve) => server.close(resolve));
  return port;
}

const listensOn = (port) =>
  new Promise((resolve) => {
    const socket = connect(port, '127.0.0.1', () => resolve(!!socket.destroy()));
    socket.on('error', () => resolve(false));
  });

/** Starts a script that serves a project, and waits until it listens on the port, which it also gets as PORT. */
export async function start(cwd, port, script, ...args) {
  // In a group of its own, so that the processes which npm starts end with it.
  const child = spawn('npm', ['run', script, '--', ...args], { cwd, env: { ...offline, PORT: port }, detached: true });
  const closed = once(child, 'close');
  let output = '';
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (chunk) => (output += chunk));
  while (!(await listensOn(port))) {
    if (child.exitCode !== null) throw new Error(`npm run ${script} ended before it listened:\n${output}`);
    await setTimeout(200);
  }
  return {
    origin: `http://127.0.0.1:${port}`,
    async stop() {
      process.kill(-child.pid);
      await closed;
    },
  };
}

/** Starts a template's script on a free port. */
export async function serve(cwd, script, hostFlag) {
  const port = await freePort();
  return start(cwd, port, script, hostFlag, '127.0.0.1', '--port', String(port));
}
