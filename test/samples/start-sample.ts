import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';

const cwd = fileURLToPath(new URL('../..', import.meta.url));

/** A sample that runs as a process of its own, against the built package. */
export interface RunningSample {
  readonly origin: string;
  /** What it has printed so far. */
  output(): string;
  stop(): Promise<void>;
}

/** Nest needs the types that only tsc emits, so its samples are compiled into their own `dist`. */
export async function compileSample(name: string): Promise<void> {
  const args = ['node_modules/typescript/bin/tsc', '-p', `samples/${name}`];
  await promisify(execFile)(process.execPath, args, { cwd }).catch((cause) => {
    throw new Error(cause.stdout, { cause });
  });
}

/** Starts a file of `samples/NAME` on a free port, and waits until it prints its address. */
export async function startSample(name: string, file = 'main.ts'): Promise<RunningSample> {
  const child = spawn(process.execPath, ['--import', 'tsx', `samples/${name}/${file}`], {
    cwd,
    env: { ...process.env, PORT: '0', NODE_OPTIONS: '' },
  });
  const closed = once(child, 'close');
  let output = '';
  const origin = await new Promise<string>((resolve, reject) => {
    child.stderr.on('data', (chunk) => (output += chunk));
    child.stdout.on('data', (chunk) => {
      const address = /Listening on (http:\/\/127\.0\.0\.1:\d+)\s/.exec((output += chunk))?.[1];
      if (address) resolve(address);
    });
    closed.then(() => reject(new Error(`The sample ended before it listened:\n${output}`)), reject);
  });
  return {
    origin,
    output: () => output,
    async stop() {
      child.kill();
      await closed;
    },
  };
}
