import { execFile } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';

/** Runs `samples/NAME/main.ts` against the built package until it ends by itself, and gives the lines it printed. */
export async function runSample(name: string, ...args: string[]): Promise<string[]> {
  const { stdout } = await promisify(execFile)(
    process.execPath,
    ['--import', 'tsx', `samples/${name}/main.ts`, ...args],
    {
      cwd: fileURLToPath(new URL('../..', import.meta.url)),
      env: { ...process.env, NODE_OPTIONS: '' },
      timeout: 50_000,
    },
  );
  return stdout.trimEnd().split('\n');
}
