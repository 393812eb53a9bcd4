import { execFile } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { describe, expect, test } from 'vitest';
import { cases } from './large-inputs.js';

const script = fileURLToPath(new URL('run-large-input.js', import.meta.url));

// The limit on time tells an answer from a hang: quadratic work on these inputs takes many minutes.
const HANG = 120_000;

// A rule that is the target runs as closures either way, and formats are shared, so only classes need both engines.
const engines = [
  ['compiled', [], [...cases.keys()]],
  [
    'as closures',
    ['--disallow-code-generation-from-strings'],
    [...cases.keys()].filter((name) => /^deep|unknown keys, [rk]|bad objects/.test(name)),
  ],
];

describe.each(engines)('%s, under a heap of 256 MB', (_, flags, names) => {
  test.each(names)('%s', { timeout: 2 * HANG }, async (name) => {
    const args = ['--max-old-space-size=256', ...flags, script, name];
    const { stdout } = await promisify(execFile)(process.execPath, args, { timeout: HANG, killSignal: 'SIGKILL' });
    const { codes, problemBytes, messagesLength } = JSON.parse(stdout);
    expect(codes).toEqual(cases.get(name)[0]);
    expect(problemBytes).toBeLessThan(256 * 1024);
    expect(messagesLength).toBeLessThan(1024 * 1024);
  });
});
